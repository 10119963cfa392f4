// The stored format is described in docs/topics/keeping-changes.md. Any change to it needs a new version and a migration.
import { relocate, surroundings } from '../../foundations/graph/blank-nodes.js'
import { touchedQuads, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { termsIn } from '../../foundations/graph/nested-annotations.js'
import { changesByPlace, quadsAt } from '../../foundations/graph/places.js'
import { describe } from '../../foundations/graph/records.js'
import { targetsOf } from '../../foundations/graph/snapshot.js'
import { writeNQuads } from '../../foundations/rdf/formats/n-quads.js'
import { parseTurtleSync } from '../../foundations/rdf/formats/n3-reader.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import {
  blankNode,
  distinct,
  freshLabel,
  isBlank,
  isNamed,
  mapTerms,
  namedNode,
  termKey,
  type Quad,
  type Term,
} from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'

export const FORMAT_VERSION = 1

export interface StoredEdit {
  version: number
  /** One page load. No page writes to another's entries. */
  owner: string
  /** `pending`, `sent`, or which form the draft belongs to. */
  slot: string
  savedAt: string
  /** A draft's record: an IRI, or `_:` and a label. */
  subject?: string
  added: string
  removed: string
  /**
   * What the source said of the changed records, or for a draft at the changed places, and around the blank nodes that
   * the changes mention.
   */
  context: string
  /** The unresolved conflicts, each as a record's IRI and perhaps a predicate. */
  conflicts?: string[][]
}

export function encodeEdit(
  changes: Changeset,
  base: Graph,
  subject?: Term,
): Pick<StoredEdit, 'version' | 'subject' | 'added' | 'removed' | 'context'> {
  const nodes = [...touchedQuads(changes).flatMap(each => [each.subject, each.object]), ...(subject ? [subject] : [])]
  const places = [...changesByPlace(union(base, new Dataset(changes.added)), changes).values()]
  // Pending changes must show later whether someone deleted a record, or added to one that they delete.
  const records = places.map(place => place.record)
  const around = subject ? places.flatMap(place => quadsAt(base, place)) : describe(base, records)
  // One triple of each linked record shows later whether that has been deleted.
  const signsOfLife = targetsOf(base, changes.added).flatMap(record => base.quads(record, rdf.type).slice(0, 1))
  // Labels are numbered afresh, so that the stored text does not depend on where a node came from.
  const labels = new Map<string, Term>()
  const relabel = (term: Term): Term =>
    isBlank(term) ? cached(labels, term.value, () => blankNode(`b${labels.size}`)) : term
  const write = (quads: Quad[]): string => writeNQuads(quads.map(each => mapTerms(each, relabel)))
  return {
    version: FORMAT_VERSION,
    subject: subject && termKey(relabel(subject)),
    added: write(changes.added),
    removed: write(changes.removed),
    context: write(new Dataset([...surroundings(base, nodes), ...around, ...signsOfLife]).quads()),
  }
}

/** Reads stored changes, with their blank nodes found again in a source that was parsed anew. */
export function decodeEdit(edit: StoredEdit, base: Graph): { changes: Changeset; subject?: Term; before: Graph } {
  const stem = freshLabel()
  const own = (label: string): Term => blankNode(`${stem}_${label.split('_').pop()}`)
  const read = (text: string): Quad[] =>
    parseTurtleSync(text, { maxDepth: Infinity }).map(each =>
      mapTerms(each, term => (isBlank(term) ? own(term.value) : term)),
    )
  const [context, removed] = [new Dataset(read(edit.context)), new Dataset(read(edit.removed))]
  const found = relocate(context, base)
  const current = (term: Term): Term => (isBlank(term) && found.get(term.value)) || term
  const place = (quads: Quad[]): Quad[] => quads.map(each => mapTerms(each, current))

  // A node that was edited and is gone from the source comes back, so that the edit does not hang in the air.
  const added = read(edit.added)
  const isGone = (term: Term): boolean => isBlank(term) && !found.has(term.value)
  const around = surroundings(context, added.flatMap(termsIn).filter(isGone))
  const revived = around.filter(each => (isGone(each.subject) || isGone(each.object)) && !removed.has(each))
  const subject =
    edit.subject && current(edit.subject.startsWith('_:') ? own(edit.subject.slice(2)) : namedNode(edit.subject))
  return {
    changes: { added: place([...revived, ...added]), removed: place(removed.quads()) },
    subject: subject || undefined,
    before: new Dataset(place(context.quads())),
  }
}

/** The named resources that an entry speaks of. */
export function recordsIn({ added, removed, context }: StoredEdit): Term[] {
  const quads = parseTurtleSync(added + removed + context, { maxDepth: Infinity })
  return distinct(quads.map(each => each.subject).filter(isNamed))
}
