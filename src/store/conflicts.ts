// Takes news from a source into the store without overwriting a pending edit.
import { batch } from '@preact/signals-core'
import { isEmpty, touchedQuads, type Changeset } from '../graph/changeset.js'
import { Dataset } from '../graph/dataset.js'
import { union, type Graph } from '../graph/graph.js'
import { preview } from '../graph/overlay.js'
import { agreeAt, changesByPlace, placeKey, quadsAt, type Place } from '../graph/places.js'
import { describe } from '../graph/records.js'
import { sparingLinkedNodes } from '../graph/shared-nodes.js'
import { cached } from '../rdf/collections.js'
import { rdf } from '../rdf/namespaces.js'
import { distinct, isBlank, isNamed, termKey } from '../rdf/terms.js'
import { isPredicate } from '../shapes/path.js'
import type { Store } from './store.js'

/** A nested node of which at most the type is left may well stand for something else now. */
function replacesNode(base: Graph, { removed }: Changeset): boolean {
  const gone = new Dataset(removed)
  return removed.some(
    ({ subject }) =>
      isBlank(subject) && base.quads(subject).every(each => gone.has(each) || each.predicate.equals(rdf.type)),
  )
}

/** Two edits of different plain values inside a nested record can both stand. */
function canMerge(base: Graph, mine: Changeset, theirs: Changeset): boolean {
  const slots = [mine, theirs].map(changes =>
    touchedQuads(changes).map(each => `${termKey(each.subject)} ${each.predicate.value}`),
  )
  const altersStructure = [mine, theirs].flatMap(touchedQuads).some(each => isBlank(each.object))
  return !altersStructure && !replacesNode(base, theirs) && !slots[0].some(slot => slots[1].includes(slot))
}

/** The places where two changesets on the same graph get in each other's way. */
function clashesBetween(base: Graph, mine: Changeset, theirs: Changeset): Place[] {
  if (isEmpty(mine) || isEmpty(theirs)) return []
  const all = union(base, new Dataset([...mine.added, ...theirs.added]))
  const theirPlaces = changesByPlace(all, theirs)
  const theirRecords = new Set(Array.from(theirPlaces.values(), place => termKey(place.record)))
  const outcomes = [preview(base, mine), preview(base, theirs)]
  const clashes = [...changesByPlace(all, mine)].flatMap(([key, { record, predicate, changes }]): Place[] => {
    if (!theirRecords.has(termKey(record))) return []
    if (base.describes(record) && outcomes.some(graph => !graph.describes(record))) return [{ record }]
    const other = theirPlaces.get(key)
    return other && !canMerge(base, changes, other.changes) ? [{ record, predicate }] : []
  })
  return [...new Map(clashes.map(place => [placeKey(place), place])).values()]
}

const watchers = new WeakMap<Store, unknown>()

/** Makes the store show `mine` at these places. Each `contested` one where the source says something else is a conflict. */
function insistOn(store: Store, mine: Graph, places: Place[], contested: Place[] = places): void {
  const { source, graph, conflicts } = store
  const isOpen = (place: Place): boolean => !agreeAt(source, graph, place)
  for (const place of places) {
    const wanted = agreeAt(source, mine, place) ? source : mine
    graph.apply({ removed: quadsAt(graph, place), added: quadsAt(wanted, place) })
  }
  const all = new Map([...conflicts.peek(), ...contested].map(place => [placeKey(place), place]))
  conflicts.value = [...all.values()].filter(isOpen)
  // Discarding an edit ends its conflict too.
  cached(watchers, store, () =>
    graph.subscribe(() => {
      if (!conflicts.peek().every(isOpen)) conflicts.value = conflicts.peek().filter(isOpen)
    }),
  )
}

/** Applies a source's changes. Where they meet a pending edit, the store keeps showing that, as a conflict. */
export function absorb(store: Store, news: Changeset): void {
  const { source, graph, pending, conflicts } = store
  const update = sparingLinkedNodes(news, source)
  const clashes = clashesBetween(source, pending, update)
  if (!clashes.length && !conflicts.peek().length) return void source.apply(update)
  const places = [...clashes, ...conflicts.peek()]
  const mine = new Dataset(places.flatMap(place => quadsAt(graph, place)))
  const theirs = preview(source, update)
  // A value that the server only spells differently was not changed by anyone.
  const contested = clashes.filter(place => !agreeAt(source, theirs, place))
  batch(() => {
    source.apply(update)
    insistOn(store, mine, places, contested)
  })
}

/** Takes up changes that were made on an earlier state of the source, `before`, which has the changed records whole. */
export function resumePending(store: Store, changes: Changeset, before: Graph, known: Place[]): void {
  const { source, graph } = store
  const places = changesByPlace(union(before, new Dataset(changes.added)), changes).values()
  const records = distinct(Array.from(places, place => place.record).filter(isNamed))
  const [then, now] = [before, source].map(each => new Dataset(describe(each, records)))
  const theirs = {
    removed: then.quads().filter(each => !now.has(each)),
    added: now.quads().filter(each => !then.has(each)),
  }
  const clashes = clashesBetween(before, changes, theirs).filter(place => !agreeAt(before, source, place))
  batch(() => {
    graph.apply(changes)
    insistOn(store, preview(before, changes), clashes, [...clashes, ...known])
  })
}

/** Ends a conflict. Keeping both adds the source's values to the user's. */
export function resolveConflict(store: Store, place: Place, keep: 'mine' | 'theirs' | 'both'): void {
  const { source, graph, conflicts } = store
  const theirs = { removed: quadsAt(graph, place), added: quadsAt(source, place) }
  batch(() => {
    conflicts.value = conflicts.peek().filter(each => placeKey(each) !== placeKey(place))
    if (keep !== 'mine') graph.apply(keep === 'both' ? { ...theirs, removed: [] } : theirs)
  })
}

/** Keeping both makes sense only for plain values and links, where both sides have some and there is room for all. */
export function canKeepBoth({ source, graph, setup }: Store, place: Place): boolean {
  const { record, predicate } = place
  if (!predicate) return false
  const sides = [source, graph].map(each => each.objects(record, predicate))
  const field = setup.forms.forRecord(graph, record).fields.find(each => isPredicate(each.path, predicate))
  return (
    sides.every(values => values.length && !values.some(isBlank)) &&
    distinct(sides.flat()).length <= (field?.maxCount ?? Infinity)
  )
}
