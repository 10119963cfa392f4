// Two parties' changes are compared place by place: one property of a record, with all that hangs on its values.
import { datatypeOf, isTrue, isWellFormed } from '../rdf/datatypes/index.js'
import { xsd } from '../rdf/namespaces.js'
import { blankNode, isBlank, isLiteral, literal, mapTerms, termKey, type Quad, type Term } from '../rdf/terms.js'
import { Contents, relocate } from './blank-nodes.js'
import { touchedQuads, type Changeset } from './changeset.js'
import { Dataset } from './dataset.js'
import { GraphView, reachable, type Graph } from './graph.js'
import { nestingAnnotations, toAnnotationsOf } from './nested-annotations.js'
import { preview } from './overlay.js'
import { describe, nestedIn } from './records.js'
import { holding, isReifying, stating } from './reifiers.js'

export interface Place {
  record: Term
  /** Missing where the whole record is meant. */
  predicate?: Term
}

export interface ChangedPlace extends Place {
  changes: Changeset
}

export const placeKey = ({ record, predicate }: Place): string => `${termKey(record)} ${predicate?.value ?? ''}`

export function placeOf(graph: Graph, changed: Quad): Place {
  const { subject, predicate, object } = changed
  if (!isBlank(subject)) return { record: subject, predicate }
  // An annotation may be about several triples. Each of its links is at the place of its own.
  const [annotated] = isReifying(changed) ? stating(graph, object) : []
  if (annotated) return placeOf(graph, annotated)
  const holdersOf = (node: Term): Term[] => holding(graph, node).map(each => each.subject)
  const holders = reachable([subject], node => holdersOf(node).filter(isBlank))
  const link = holders.flatMap(node => holding(graph, node)).find(each => !isBlank(each.subject))
  return link ? { record: link.subject, predicate: link.predicate } : { record: holders[holders.length - 1] }
}

/** `graph` must hold the state before the changes and after them. */
export function changesByPlace(graph: Graph, changes: Changeset): Map<string, ChangedPlace> {
  const places = new Map<string, ChangedPlace>()
  for (const [index, each] of touchedQuads(changes).entries()) {
    const place = placeOf(graph, each)
    const changed = places.get(placeKey(place)) ?? { ...place, changes: { added: [], removed: [] } }
    changed.changes[index < changes.removed.length ? 'removed' : 'added'].push(each)
    places.set(placeKey(place), changed)
  }
  return places
}

export function quadsAt(graph: Graph, { record, predicate }: Place): Quad[] {
  const own = graph.quads(record, predicate)
  return [...own, ...describe(graph, nestedIn(graph, own))]
}

/** Servers rewrite literals, `1.50` as `1.5` or `true` as `1`. This gives one term for all spellings of a value. */
function byValue(term: Term): Term {
  if (!isLiteral(term) || !isWellFormed(term)) return term
  const { kind } = datatypeOf(term.datatype)
  const { value, datatype } = term
  if (kind === 'boolean') return literal(String(isTrue(term)), datatype)
  if (datatype.equals(xsd.float)) return literal(Number(value).toPrecision(6), datatype)
  if (datatype.equals(xsd.double)) return literal(Number(value).toPrecision(15), datatype)
  if (kind === 'integer' || kind === 'decimal') {
    return literal(value.replace(/^\+?(-?)0*/, '$1').replace(/\.0*$|(\.\d*[1-9])0+$/, '$1'), xsd.decimal)
  }
  const isTemporal = /^(date|time)/.test(kind) || datatype.equals(xsd.time)
  return isTemporal
    ? literal(value.replace(/[+-]00:00$/, 'Z').replace(/\.0+(?!\d)|(\.\d*[1-9])0+(?!\d)/, '$1'), xsd.dateTime)
    : term
}

/** Whether two graphs say the same at a place, whatever they call their blank nodes and however they spell values. */
export function agreeAt(first: Graph, second: Graph, { record, predicate }: Place): boolean {
  const factsIn = (graph: Graph): string => {
    const nested = nestingAnnotations(graph)
    const values = new GraphView((...pattern) => nested.quads(...pattern).map(each => mapTerms(each, byValue)))
    const contents = new Contents(values)
    const annotations = predicate ? values.quads(record, toAnnotationsOf(predicate)) : []
    const own = [...values.quads(record, predicate), ...annotations]
    const facts = (quads: Quad[]): string[] => quads.map(each => contents.factOf(each))
    // Equal values are one, but equal blank nodes are several.
    const plain = new Set(facts(own.filter(each => !isBlank(each.object))))
    return JSON.stringify([...plain, ...facts(own.filter(each => isBlank(each.object)))].sort())
  }
  return factsIn(first) === factsIn(second)
}

/**
 * The changes that turn some records into their fresh descriptions. A blank node that is still there keeps its label.
 */
export function updateTo(current: Graph, records: Term[], fresh: Quad[]): Changeset {
  const before = new Dataset(describe(current, records))
  if (!before.size) return { added: fresh, removed: [] }
  const labels = new Map(Array.from(relocate(before, new Dataset(fresh)), ([old, now]) => [now.value, blankNode(old)]))
  const after = new Dataset(
    fresh.map(each => mapTerms(each, term => (isBlank(term) && labels.get(term.value)) || term)),
  )
  return {
    added: after.quads().filter(each => !before.has(each)),
    removed: before.quads().filter(each => !after.has(each)),
  }
}

/** The places where a graph still says what was there before their changes. */
export const unshown = (places: Iterable<ChangedPlace>, before: Graph, now: Graph): ChangedPlace[] =>
  [...places].filter(place => agreeAt(now, before, place) && !agreeAt(now, preview(before, place.changes), place))
