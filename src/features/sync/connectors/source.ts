import { union, type Graph } from '../../../foundations/graph/graph.js'
import { describe, withAnnotations } from '../../../foundations/graph/records.js'
import type { Quad, Term } from '../../../foundations/rdf/terms.js'
import { instancesOf } from '../../../shacl/shapes/classes.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import type { Pipe } from '../pipe.js'

export const CHUNK_SIZE = 1000

export function urlOf({ parameters: { url } }: Pipe): string {
  if (!url) throw new Error('it has no url')
  return absoluteUrl(url)
}

/** With the annotations that have an IRI too. */
export const describeWhole = (graph: Graph, records: Term[]): Quad[] => withAnnotations(graph, describe(graph, records))

/** The records of the pipe's `class`, or all where it names none. */
export function ofPipeClass({ parameters, store }: Pipe, graph: Graph): Quad[] {
  if (!parameters.class) return graph.quads()
  const { definitions } = store
  const knowledge = union(graph, definitions.shapes.background)
  return describeWhole(graph, instancesOf(knowledge, [definitions.resolve(parameters.class)]))
}
