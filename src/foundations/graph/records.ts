import { includesTerm, isBlank, mapTerms, sameTerm, termKey, type Quad, type Term } from '../rdf/terms.js'
import { compose, removing, type Changeset } from './changeset.js'
import { reachable, type Graph } from './graph.js'
import { preview } from './overlay.js'

/** The given nodes and the blank nodes nested in them, at any depth. */
export function withNestedNodes(graph: Graph, nodes: Term[]): Term[] {
  return reachable(nodes, node => graph.objects(node, null).filter(isBlank))
}

/** All triples of the given nodes and of the blank nodes nested in them. */
export function describe(graph: Graph, nodes: Term[]): Quad[] {
  return withNestedNodes(graph, nodes).flatMap(node => graph.quads(node))
}

/** Extends changes so that a blank node goes with the last link to it. Shared nodes and `keep` stay. */
export function withOrphansRemoved(graph: Graph, changes: Changeset, keep: Term[] = []): Changeset {
  const unlinked = changes.removed.map(each => each.object).filter(isBlank)
  if (!unlinked.length) return changes
  const after = preview(graph, changes)
  const candidates = withNestedNodes(after, unlinked)
  const candidateKeys = new Set(candidates.map(termKey))
  const isHeld = (node: Term): boolean =>
    includesTerm(keep, node) || after.subjects(null, node).some(holder => !candidateKeys.has(termKey(holder)))
  const held = new Set(withNestedNodes(after, candidates.filter(isHeld)).map(termKey))
  return compose(
    changes,
    removing(candidates.filter(node => !held.has(termKey(node))).flatMap(node => after.quads(node))),
  )
}

/** Gives a node another name, in its own triples and in the links to it. */
export function renaming(graph: Graph, from: Term, to: Term): Changeset {
  const removed = [...graph.quads(from), ...graph.quads(null, null, from)]
  const rename = (term: Term): Term => (sameTerm(term, from) ? to : term)
  return { removed, added: removed.map(each => Object.assign(mapTerms(each, rename), { graph: each.graph })) }
}

/** The named node that a blank node is nested in, or the outermost blank node where there is none. */
export function ownerOf(graph: Graph, node: Term): Term {
  const holders = reachable([node], each => (isBlank(each) ? graph.subjects(null, each) : []))
  return holders.find(each => !isBlank(each)) ?? holders[holders.length - 1]
}
