import type { Changeset } from '../foundations/graph/changeset.js'
import type { Overlay } from '../foundations/graph/overlay.js'
import type { Labels } from './definitions/labels.js'
import type { Store } from './store.js'

/** Where an element reads and writes: the store itself, or the draft of the form that it is in. */
export interface Workspace {
  readonly store: Store
  readonly graph: Overlay
  readonly labels: Labels
  /** Applies changes. In a draft they are one undo step. */
  edit(changes: Changeset): void
}
