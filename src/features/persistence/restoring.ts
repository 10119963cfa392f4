// Kept edits meet two other parties: the source as it is now, and what has been edited on this page since.
import { compose, invert, noChanges, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { asOneChange } from '../../foundations/graph/editable-graph.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { agreeAt, changesByPlace, placeKey, quadsAt, type Place } from '../../foundations/graph/places.js'
import { targetsOf } from '../../foundations/graph/snapshot.js'
import { mapTerms, namedNode, type Quad, type Term } from '../../foundations/rdf/terms.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import { clashesBetween, clashesSince } from '../changes/clashes.js'
import { OpenConflict, raise } from '../changes/open-conflict.js'
import { conflictsAmong, insistOn } from '../changes/rebase.js'
import type { Session } from '../editing/session.js'
import { typedRows } from '../editing/typed-text.js'
import { decodeEdit, type StoredEdit } from './stored-edit.js'

interface Kept {
  changes: Changeset
  /** The changed records, as they were when the changes were made. */
  before: Graph
  /** The conflicts that were open then. */
  known: Place[]
}

const placesOf = ({ conflicts = [] }: StoredEdit): Place[] =>
  conflicts.map(([record, predicate]) => ({
    record: namedNode(record),
    predicate: predicate ? namedNode(predicate) : undefined,
  }))

/** Where both have changed a value, this page's stays in sight, and the kept one is its rival. */
function merged(workspace: Workspace, own: Changeset, { changes, before, known }: Kept): [Changeset, OpenConflict[]] {
  const { base } = workspace.graph
  const gone = targetsOf(before, changes.added).filter(record => !base.describes(record))
  const clashes = clashesSince(before, changes, base, gone)
  const kept = preview(base, changes)
  insistOn(kept, preview(before, changes), clashes)

  const rivalries = clashesBetween(base, own, kept.changes)
  const both = preview(base, compose(own, kept.changes))
  insistOn(both, preview(base, own), rivalries, kept)
  const rivals = rivalries.map(
    place => new OpenConflict(workspace, place, { rival: new Dataset(quadsAt(kept, place)) }),
  )
  const withBase = [
    ...conflictsAmong(workspace, clashes, before, base),
    ...known.map(place => new OpenConflict(workspace, place)),
  ]
  const isSettledAbove = (place: Place): boolean => rivalries.some(each => placeKey(each) === placeKey(place))
  return [both.changes, [...withBase.filter(each => !isSettledAbove(each)), ...rivals]]
}

/** Whether the source says at a place just what an unanswered submit has sent there. */
function isOwnWrite({ source }: Store, sent: StoredEdit, place: Place): boolean {
  const { changes, before } = decodeEdit(sent, source)
  return agreeAt(source, preview(before, changes), place)
}

/** `sent` are the changes that the same page had submitted without hearing back. */
export function restorePending(store: Store, edit: StoredEdit, sent?: StoredEdit): void {
  const { changes, before } = decodeEdit(edit, store.source)
  const [target, conflicts] = merged(store, store.pending, { changes, before, known: placesOf(edit) })
  const stands = (conflict: OpenConflict): boolean =>
    !!conflict.sides.rival || conflict.sides.isDangling || !sent || !isOwnWrite(store, sent, conflict)
  asOneChange(() => {
    store.edit(compose(invert(store.pending), target))
    raise(store, conflicts.filter(stands))
  })
}

/** What the user has entered in a form, as it would read for the record that is being restored into it. */
function enteredIn(session: Session, subject: Term): Changeset {
  if (!session.isDirty) return noChanges()
  const typed = typedRows(session).map(row => row.provisionalChanges())
  const { added, removed } = compose(session.isNew ? session.graph.entered : session.changes, ...typed)
  const renamed = (quads: Quad[]): Quad[] =>
    quads.map(each => mapTerms(each, term => (term.equals(session.subject) ? subject : term)))
  return { added: renamed(added), removed: renamed(removed) }
}

export function restoreDraft(session: Session, edit: StoredEdit): void {
  const { base } = session.graph
  const { changes, before: context, subject = session.subject } = decodeEdit(edit, base)
  // A draft's entry has only the places that it changed. The rest of its records is taken to be as it is now.
  const places = [...changesByPlace(union(context, new Dataset(changes.added)), changes).values()]
  const before = preview(base, { removed: places.flatMap(place => quadsAt(base, place)), added: context.quads() })
  const [target, conflicts] = merged(session, enteredIn(session, subject), { changes, before, known: placesOf(edit) })
  asOneChange(() => {
    session.resume(target, subject)
    raise(session, conflicts)
    session.announceEdit()
  })
}
