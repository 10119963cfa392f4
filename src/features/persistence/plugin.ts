import { effect, signal } from '@preact/signals-core'
import { slot } from '../../foundations/util/slot.js'
import type { Plugin } from '../../store/plugins.js'
import type { Store } from '../../store/store.js'
import type { Persistence } from './persistence.js'

/** Present while a store's edits are kept in the browser. */
export const persistenceOf = slot((_store: Store) => signal<Persistence | undefined>(undefined))

export const persistencePlugin: Plugin = {
  name: 'shacl-elements/persistence',
  onDraftOpened: session => effect(() => persistenceOf(session.store).value?.keepDraft(session)),
}
