import type { Quad, Term } from '../rdf/terms.js'
import { cached } from '../util/collections.js'
import { GraphView, type Graph } from './graph.js'

/** Reads each subject once, since a list of templates asks it for one property after another. */
export function readingWholeSubjects(graph: Graph, onRead?: (node: Term) => void): Graph {
  const read = new Map<Term, Quad[]>()
  return new GraphView((subject, predicate, object) => {
    if (!subject) {
      if (object) onRead?.(object)
      return graph.quads(subject, predicate, object)
    }
    const quads = cached(read, subject, () => {
      onRead?.(subject)
      return graph.quads(subject)
    })
    return quads.filter(
      each => (!predicate || each.predicate.value === predicate.value) && (!object || each.object.equals(object)),
    )
  })
}
