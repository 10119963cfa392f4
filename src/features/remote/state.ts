import { signal } from '@preact/signals-core'
import { slot } from '../../foundations/util/slot.js'
import type { Store } from '../../store/store.js'

/** The REST service's token. It is only ever in memory. */
export const tokenOf = slot((_store: Store) => signal<string | undefined>(undefined))

/** The Hydra resource that a store's shapes came from. */
export const apiUrls = new WeakMap<Store, string>()
