import type { Term } from '../rdf/terms.js'
import type { Graph } from './graph.js'
import { ownerOf } from './records.js'
import { annotatedBy } from './reifiers.js'

/** The records that hold the triples which a node annotates. None for a node that is no annotation. */
export const annotatedRecords = (graph: Graph, node: Term): Term[] =>
  annotatedBy(graph, node).map(each => ownerOf(graph, each.subject))
