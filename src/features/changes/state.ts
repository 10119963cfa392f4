import { signal } from '@preact/signals-core'
import type { Overlay } from '../../foundations/graph/overlay.js'
import type { Quad, Term } from '../../foundations/rdf/terms.js'
import { slot } from '../../foundations/util/slot.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import type { OpenConflict } from './open-conflict.js'

/** A form's hold on the store, so that reloading can keep the blank nodes that it is working on. */
export interface OpenDraft {
  readonly graph: Overlay
  readonly subject: Term
  quads(): Quad[]
}

/** The places where the edits of a store or a draft have met someone else's changes. */
export const conflictsOf = slot((_workspace: Workspace) => signal<readonly OpenConflict[]>([]))

export const openDraftsOf = slot((_store: Store) => new Set<OpenDraft>())

/** Each gives records that did not come from the files, and must outlive their reloading. */
export const recordKeepersOf = slot((_store: Store) => new Set<() => Term[]>())
