// An annotation is a node, the reifier, with a link `rdf:reifies <<( s p o )>>` to the triple that it is about.
import { rdf } from '../rdf/namespaces.js'
import { isTriple, quad, type Quad, type Term } from '../rdf/terms.js'
import type { Changeset } from './changeset.js'
import type { Graph } from './graph.js'

export const tripleOf = ({ subject, predicate, object }: Quad): Quad => quad(subject, predicate, object)

export const isReifying = ({ predicate }: Quad): boolean => predicate.equals(rdf.reifies)

/** The `rdf:reifies` links to some triples, in whichever graphs. */
export const linksAbout = (graph: Graph, quads: Quad[]): Quad[] =>
  quads.flatMap(each => graph.quads(null, rdf.reifies, tripleOf(each)))

export const reifiersOf = (graph: Graph, quads: Quad[]): Term[] => linksAbout(graph, quads).map(link => link.subject)

/** The quads that state a triple term. There are none where it is only spoken of. */
export const stating = (graph: Graph, term: Term): Quad[] =>
  isTriple(term) ? graph.quads(term.subject, term.predicate, term.object) : []

/** The stated triples that a node is an annotation of. */
export const annotatedBy = (graph: Graph, node: Term): Quad[] =>
  graph.objects(node, rdf.reifies).flatMap(triple => stating(graph, triple))

/** The triples that a node hangs on: those that link to it, and those that it annotates. */
export const holding = (graph: Graph, node: Term): Quad[] => [
  ...graph.quads(null, null, node),
  ...annotatedBy(graph, node),
]

/** Replaces each of some quads by the one at its index in `added`, and has their annotations follow. */
export function replacingTriples(graph: Graph, removed: Quad[], added: Quad[]): Changeset {
  // The lists grow on the way, since a link may have annotations too.
  for (const [index, old] of removed.entries()) {
    for (const link of linksAbout(graph, [old])) {
      removed.push(link)
      added.push(quad(link.subject, link.predicate, tripleOf(added[index]), link.graph))
    }
  }
  return { removed, added }
}
