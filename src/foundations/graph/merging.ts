import { isBlank, mapTerms, type Quad, type Term } from '../rdf/terms.js'
import { cached } from '../util/collections.js'
import { Contents } from './blank-nodes.js'
import { Dataset } from './dataset.js'
import type { Graph } from './graph.js'
import { nestingAnnotations } from './nested-annotations.js'
import { withNestedNodes } from './records.js'

interface Twins {
  /** For each incoming blank node's label, the graph's node in the same place with the same content. */
  twins: Map<string, Term>
  /** Whether it is a blank node that the graph does not use. */
  isFresh(term: Term): boolean
}

function twinsIn(graph: Graph, incoming: Dataset): Twins {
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
  return { twins, isFresh }
}

const withTwins = (each: Quad, twins: Map<string, Term>): Quad =>
  mapTerms(each, term => (isBlank(term) && twins.get(term.value)) || term)

/**
 * The quads that a graph does not have yet. A blank node counts as there if one with the same content is in its place.
 */
export function withoutKnown(graph: Graph, quads: Quad[]): Quad[] {
  const incoming = new Dataset(quads)
  const { twins, isFresh } = twinsIn(graph, incoming)
  const matched = incoming.subjects(null, null).filter(node => isBlank(node) && twins.has(node.value))
  const dropped = new Set(
    withNestedNodes(incoming, matched)
      .filter(isFresh)
      .map(node => node.value),
  )
  return incoming
    .quads()
    .filter(({ subject }) => !(isBlank(subject) && dropped.has(subject.value)))
    .map(each => withTwins(each, twins))
    .filter(({ subject, predicate, object }) => !graph.quads(subject, predicate, object).length)
}

/** The graph's own copies of some quads. Of a nested blank node with the same content, that is the link to it. */
export function knownIn(graph: Graph, quads: Quad[]): Quad[] {
  const incoming = new Dataset(quads)
  const { twins, isFresh } = twinsIn(graph, incoming)
  const isNested = (node: Term): boolean => isFresh(node) && incoming.quads(null, null, node).length > 0
  return quads
    .filter(({ subject }) => !isNested(subject))
    .map(each => withTwins(each, twins))
    .flatMap(({ subject, predicate, object }) => graph.quads(subject, predicate, object))
}
