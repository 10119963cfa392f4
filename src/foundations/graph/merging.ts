import { isBlank, mapTerms, type Quad, type Term } from '../rdf/terms.js'
import { cached } from '../util/collections.js'
import { Contents } from './blank-nodes.js'
import { Dataset } from './dataset.js'
import type { Graph } from './graph.js'
import { nestingAnnotations } from './nested-annotations.js'
import { withNestedNodes } from './records.js'

/**
 * The quads that a graph does not have yet. A blank node counts as there if one with the same content is in its place.
 */
export function withoutKnown(graph: Graph, quads: Quad[]): Quad[] {
  const incoming = new Dataset(quads)
  const existing = new Map<string, boolean>()
  // A blank node that the graph already uses, such as the record itself, is compared by identity.
  const isFixed = (node: Term): boolean =>
    cached(existing, node.value, () => {
      const isIn = (each: Graph): boolean => each.describes(node) || each.quads(null, null, node).length > 0
      return isIn(incoming) && isIn(graph)
    })
  const isFresh = (term: Term): boolean => isBlank(term) && !isFixed(term)
  const [offered, known] = [incoming, graph].map(nestingAnnotations)
  const [ours, theirs] = [new Contents(offered, isFixed), new Contents(known, isFixed)]
  const twins = new Map<string, Term>()
  const findTwin = (node: Term, candidates: Term[]): void => {
    const twin = candidates.find(each => isBlank(each) && theirs.keyOf(each) === ours.keyOf(node))
    if (twin) twins.set(node.value, twin)
  }
  for (const { subject, predicate, object } of offered.quads()) {
    if (!isFresh(subject) && isFresh(object)) findTwin(object, known.objects(subject, predicate))
  }
  const isUnlinked = (within: Graph, node: Term): boolean => !within.quads(null, null, node).length
  const roots = incoming.subjects(null, null).filter(node => isFresh(node) && isUnlinked(offered, node))
  for (const root of roots) {
    const [{ predicate, object }] = incoming.quads(root)
    const alike = graph.subjects(predicate, isFresh(object) ? null : object)
    findTwin(
      root,
      alike.filter(each => isUnlinked(known, each)),
    )
  }
  const matched = incoming.subjects(null, null).filter(node => isBlank(node) && twins.has(node.value))
  const dropped = new Set(
    withNestedNodes(incoming, matched)
      .filter(isFresh)
      .map(node => node.value),
  )
  return incoming
    .quads()
    .filter(({ subject }) => !(isBlank(subject) && dropped.has(subject.value)))
    .map(each => mapTerms(each, term => (isBlank(term) && twins.get(term.value)) || term))
    .filter(({ subject, predicate, object }) => !graph.quads(subject, predicate, object).length)
}
