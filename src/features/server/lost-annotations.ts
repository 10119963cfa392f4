// A server that knows no RDF 1.2 may keep a value and pass over its annotations.
import type { Graph } from '../../foundations/graph/graph.js'
import { describe, withAnnotations } from '../../foundations/graph/records.js'
import { isReifying } from '../../foundations/graph/reifiers.js'
import type { Term } from '../../foundations/rdf/terms.js'

const countIn = (graph: Graph, record: Term): number =>
  withAnnotations(graph, describe(graph, [record])).filter(isReifying).length

/** Only counts them, since a server may spell their values in its own way. */
export const hasLostAnnotations = (sent: Graph, shown: Graph, record: Term): boolean =>
  countIn(shown, record) < countIn(sent, record)
