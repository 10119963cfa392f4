// An annotation with an IRI is a record of its own, unless its triple has a blank node. A blank node's label holds only
// within one record, so such an annotation is compared and stored with that record.
import { reachable, type Graph } from '../../foundations/graph/graph.js'
import { describe } from '../../foundations/graph/records.js'
import { annotatedBy, reifiersOf } from '../../foundations/graph/reifiers.js'
import { isBlank, isNamed, type Quad, type Term } from '../../foundations/rdf/terms.js'

const hasBlankNode = ({ subject, object }: Quad): boolean => isBlank(subject) || isBlank(object)

export const isTied = (graph: Graph, node: Term): boolean => annotatedBy(graph, node).some(hasBlankNode)

export const withTiedAnnotations = (graph: Graph, record: Term): Term[] =>
  reachable([record], node => reifiersOf(graph, describe(graph, [node]).filter(hasBlankNode)).filter(isNamed))
