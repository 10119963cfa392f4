// The service may send other records inside the one that was asked for.
import { annotatedRecords } from '../../../foundations/graph/annotated-records.js'
import { Dataset } from '../../../foundations/graph/dataset.js'
import { reachable, type Graph } from '../../../foundations/graph/graph.js'
import { describe } from '../../../foundations/graph/records.js'
import { holding, reifiersOf } from '../../../foundations/graph/reifiers.js'
import { localName } from '../../../foundations/rdf/iris.js'
import { rdf } from '../../../foundations/rdf/namespaces.js'
import { isNamed, type Quad, type Term } from '../../../foundations/rdf/terms.js'

/** In a relation the service sends a bare `Thing`, which only stands for the record. */
function isPlaceholder(graph: Graph, node: Term): boolean {
  const isBare = ({ predicate, object }: Quad): boolean =>
    predicate.equals(rdf.type) ? localName(object.value) === 'Thing' : localName(predicate.value) === 'pid'
  return graph.quads(node).every(isBare)
}

/** Takes each record from one answer, its own if there is one. From two, it would have its nested nodes twice. */
export function eachRecordOnce(answers: { record: Term; quads: Quad[] }[]): Quad[] {
  const found = new Map<string, Quad[]>()
  for (const { record, quads } of answers) {
    const graph = new Dataset(quads)
    for (const each of graph.subjects(null, null).filter(node => isNamed(node) || !holding(graph, node).length))
      if (each.equals(record) || (!found.has(each.value) && !isPlaceholder(graph, each)))
        found.set(each.value, describe(graph, [each]))
  }
  return [...found.values()].flat()
}

/** An annotation with an IRI is posted inside the record that it is about. Any other record is posted by itself. */
export function postedWith(graph: Graph, record: Term): Term {
  const annotated = (node: Term): Term[] => annotatedRecords(graph, node)
  return reachable([record], annotated).find(node => !annotated(node).length) ?? record
}

/**
 * A record with those that are inlined in it, and that it still links to or that annotate it. `graphOf` gives each one's
 * latest state.
 */
export function withInlined(record: Term, graphOf: (record: Term) => Graph | undefined): Quad[] {
  const quadsOf = (each: Term): Quad[] => {
    const graph = graphOf(each)
    return graph ? describe(graph, [each]) : []
  }
  const linkedFrom = (each: Term): Term[] => {
    const quads = quadsOf(each)
    const annotations = quads.length ? reifiersOf(graphOf(each)!, quads) : []
    return [...quads.map(link => link.object), ...annotations].filter(isNamed)
  }
  return reachable([record], linkedFrom).flatMap(quadsOf)
}
