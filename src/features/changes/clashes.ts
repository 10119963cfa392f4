// Finds the places where two parties' changes get in each other's way.
import { isEmpty, touchedQuads, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { changesByPlace, placeKey, type ChangedPlace, type Place } from '../../foundations/graph/places.js'
import { describe } from '../../foundations/graph/records.js'
import { isReifying } from '../../foundations/graph/reifiers.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isBlank, isNamed, termKey, type Term } from '../../foundations/rdf/terms.js'

export interface Clash extends Place {
  /** Set where one side links to a record that the other has deleted. */
  isDangling?: boolean
}

/** A nested node of which at most the type is left may well stand for something else now. */
function replacesNode(base: Graph, { removed }: Changeset): boolean {
  const gone = new Dataset(removed)
  return removed.some(
    ({ subject }) =>
      isBlank(subject) && base.quads(subject).every(each => gone.has(each) || each.predicate.equals(rdf.type)),
  )
}

/** Whether an annotation comes or goes. One that only follows its value loses a link and gets one. */
function altersAnnotations({ added, removed }: Changeset): boolean {
  const [got, lost] = [added, removed].map(quads => quads.filter(isReifying).map(link => termKey(link.subject)))
  return got.sort().join() !== lost.sort().join()
}

/** Two edits of different plain values inside a nested record can both stand. */
function canMerge(base: Graph, mine: Changeset, theirs: Changeset): boolean {
  const slots = [mine, theirs].map(changes =>
    touchedQuads(changes).map(each => `${termKey(each.subject)} ${each.predicate.value}`),
  )
  const altersStructure =
    [mine, theirs].flatMap(touchedQuads).some(each => isBlank(each.object)) || [mine, theirs].some(altersAnnotations)
  return !altersStructure && !replacesNode(base, theirs) && !slots[0].some(slot => slots[1].includes(slot))
}

function deletedBy(base: Graph, changes: Changeset): Term[] {
  const after = preview(base, changes)
  return distinct(changes.removed.map(each => each.subject)).filter(node => isNamed(node) && !after.describes(node))
}

const linksTo = ({ added }: Changeset, records: Term[]): boolean =>
  added.some(each => includesTerm(records, each.object))

/** `gone` are further records that the other side has deleted. */
export function clashesBetween(base: Graph, mine: Changeset, theirs: Changeset, gone: Term[] = []): Clash[] {
  if (isEmpty(mine) || (isEmpty(theirs) && !gone.length)) return []
  const all = union(base, new Dataset([...mine.added, ...theirs.added]))
  const theirPlaces = changesByPlace(all, theirs)
  const theirRecords = new Set(Array.from(theirPlaces.values(), place => termKey(place.record)))
  const outcomes = [preview(base, mine), preview(base, theirs)]
  const deleted = [...gone, ...deletedBy(base, theirs)]
  const clashAt = ({ record, predicate, changes }: ChangedPlace): Clash[] => {
    const isShared = theirRecords.has(termKey(record))
    if (isShared && base.describes(record) && outcomes.some(graph => !graph.describes(record))) return [{ record }]
    if (linksTo(changes, deleted)) return [{ record, predicate, isDangling: true }]
    const other = theirPlaces.get(placeKey({ record, predicate }))
    return other && !canMerge(base, changes, other.changes) ? [{ record, predicate }] : []
  }
  const stillWanted = deletedBy(base, mine).filter(record => linksTo(theirs, [record]))
  const clashes = [
    ...[...changesByPlace(all, mine).values()].flatMap(clashAt),
    ...stillWanted.map(record => ({ record, isDangling: true })),
  ]
  return [...new Map(clashes.map(place => [placeKey(place), place])).values()]
}

/** The clashes of changes that were made on `before`, which has the changed records whole, with what `now` says. */
export function clashesSince(before: Graph, mine: Changeset, now: Graph, gone?: Term[]): Clash[] {
  const places = changesByPlace(union(before, new Dataset(mine.added)), mine).values()
  const records = distinct(Array.from(places, place => place.record))
  const [old, fresh] = [before, now].map(graph => new Dataset(describe(graph, records)))
  const theirs = {
    removed: old.quads().filter(each => !fresh.has(each)),
    added: fresh.quads().filter(each => !old.has(each)),
  }
  return clashesBetween(before, mine, theirs, gone)
}
