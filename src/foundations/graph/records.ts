import { rdf } from '../rdf/namespaces.js'
import { includesTerm, isBlank, isTriple, mapTerms, sameTerm, termKey, type Quad, type Term } from '../rdf/terms.js'
import { compose, removing, type Changeset } from './changeset.js'
import { reachable, type Graph } from './graph.js'
import { preview } from './overlay.js'
import { holding, isReifying, linksAbout, reifiersOf, stating } from './reifiers.js'

/** The blank nodes that hang on some triples: their values, and their annotations. */
export const nestedIn = (graph: Graph, quads: Quad[]): Term[] =>
  [...quads.map(each => each.object), ...reifiersOf(graph, quads)].filter(isBlank)

/** The given nodes and the blank nodes nested in them, at any depth. */
export function withNestedNodes(graph: Graph, nodes: Term[]): Term[] {
  return reachable(nodes, node => nestedIn(graph, graph.quads(node)))
}

/** All triples of the given nodes and of the blank nodes nested in them. */
export function describe(graph: Graph, nodes: Term[]): Quad[] {
  return withNestedNodes(graph, nodes).flatMap(node => graph.quads(node))
}

/** Some triples with all their annotations, those that have an IRI too. */
export function withAnnotations(graph: Graph, quads: Quad[]): Quad[] {
  const reifiers = reachable(reifiersOf(graph, quads), node => reifiersOf(graph, describe(graph, [node])))
  return [...quads, ...describe(graph, reifiers)]
}

/** What is left over of annotations: the links to triples that are gone, and all of one that has lost its last link. */
function idleAnnotations(graph: Graph, changes: Changeset, keep: Term[]): Quad[] {
  const links = linksAbout(graph, changes.removed)
  const unlinked = changes.removed.filter(isReifying)
  if (!links.length && !unlinked.length) return []
  const after = preview(graph, changes)
  const isUnused = ({ subject }: Quad): boolean =>
    !includesTerm(keep, subject) && !after.quads(null, null, subject).length
  const stale = links.filter(link => after.has(link) && !stating(after, link.object).length)
  const loose = unlinked.filter(link => !after.object(link.subject, rdf.reifies))
  return [...stale.filter(isUnused), ...loose.filter(isUnused).flatMap(link => after.quads(link.subject))]
}

/**
 * Extends changes so that a blank node goes with the last link to it, and an annotation with its triple.
 * What something else uses stays, and so does `keep`.
 */
export function withOrphansRemoved(graph: Graph, changes: Changeset, keep: Term[] = []): Changeset {
  const whole = withUnlinkedRemoved(graph, changes, keep)
  const idle = idleAnnotations(graph, whole, keep)
  return idle.length ? withOrphansRemoved(graph, compose(whole, removing(idle)), keep) : whole
}

function withUnlinkedRemoved(graph: Graph, changes: Changeset, keep: Term[]): Changeset {
  const unlinked = changes.removed.map(each => each.object).filter(isBlank)
  if (!unlinked.length) return changes
  const after = preview(graph, changes)
  const candidates = withNestedNodes(after, unlinked)
  const candidateKeys = new Set(candidates.map(termKey))
  const isHeld = (node: Term): boolean =>
    includesTerm(keep, node) || holding(after, node).some(link => !candidateKeys.has(termKey(link.subject)))
  const held = new Set(withNestedNodes(after, candidates.filter(isHeld)).map(termKey))
  return compose(
    changes,
    removing(candidates.filter(node => !held.has(termKey(node))).flatMap(node => after.quads(node))),
  )
}

/** Gives a node another name, in its own triples, in the links to it, and where annotations speak of it. */
export function renaming(graph: Graph, from: Term, to: Term): Changeset {
  const rename = (term: Term): Term => (sameTerm(term, from) ? to : term)
  const mentions = (term: Term): boolean =>
    isTriple(term) ? mentions(term.subject) || mentions(term.object) : term.equals(from)
  const links = graph.quads(null, rdf.reifies).filter(mentions)
  const removed = [...graph.quads(from), ...graph.quads(null, null, from), ...links]
  return { removed, added: removed.map(each => Object.assign(mapTerms(each, rename), { graph: each.graph })) }
}

/** The named node that a blank node is nested in, or the outermost blank node where there is none. */
export function ownerOf(graph: Graph, node: Term): Term {
  const holders = reachable([node], each => (isBlank(each) ? holding(graph, each).map(link => link.subject) : []))
  return holders.find(each => !isBlank(each)) ?? holders[holders.length - 1]
}
