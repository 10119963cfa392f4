import type { Graph } from '../../foundations/graph/graph.js'
import type { Term } from '../../foundations/rdf/terms.js'

export const isInUse = (graph: Graph, node: Term): boolean =>
  graph.describes(node) || graph.quads(null, null, node).length > 0
