// What is kept of a store and of a draft, and which slot it is filed under.
import { compose, isEmpty } from '../../foundations/graph/changeset.js'
import { isNamed } from '../../foundations/rdf/terms.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import { changesInDoubt, pendingWithTakeBacks } from '../changes/doubts.js'
import { conflictsOf } from '../changes/state.js'
import type { Session } from '../editing/session.js'
import { typedRows } from '../editing/typed-text.js'
import { encodeEdit, type StoredEdit } from './stored-edit.js'

export const PENDING = 'pending'
export const SENT = 'sent'

export type Content = Omit<StoredEdit, 'owner' | 'savedAt'> | undefined

const conflictsIn = (workspace: Workspace): string[][] =>
  conflictsOf(workspace)
    .peek()
    .filter(({ record, sides }) => isNamed(record) && !sides.rival)
    .map(({ record, predicate }) => [record.value, ...(predicate ? [predicate.value] : [])])

/** The same for the same form in a later page: its shapes, and its record where the page names it. */
export function slotOf({ options, root, wasAskedFor }: Session): string {
  const shapes = root.baseModel.roots.map(shape => (isNamed(shape.term) ? shape.term.value : '')).join(' ')
  const unnamed = wasAskedFor ? 'blank' : 'new'
  return options.key ?? `form ${shapes} ${isNamed(wasAskedFor) ? wasAskedFor.value : unnamed}`
}

export function pendingEntry(store: Store): Content {
  const { changes, base } = pendingWithTakeBacks(store)
  return isEmpty(changes) ? undefined : { ...encodeEdit(changes, base), slot: PENDING, conflicts: conflictsIn(store) }
}

export function sentEntry(store: Store): Content {
  const changes = changesInDoubt(store)
  return isEmpty(changes) ? undefined : { ...encodeEdit(changes, store.source), slot: SENT }
}

export function draftEntry(session: Session): Content {
  if (!session.isDirty) return undefined
  const changes = compose(session.changes, ...typedRows(session).map(row => row.provisionalChanges()))
  const conflicts = conflictsIn(session)
  const entry = { ...encodeEdit(changes, session.graph.base, session.subject), slot: slotOf(session) }
  return conflicts.length ? { ...entry, conflicts } : entry
}
