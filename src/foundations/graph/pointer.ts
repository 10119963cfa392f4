import grapoi, { type Pointer } from 'grapoi'
import { factory, type Term } from '../rdf/terms.js'
import type { Graph, Slot } from './graph.js'

export type { Pointer }

/** A read-only grapoi pointer into a graph, for following chains of properties. */
export function pointer(graph: Graph, ...terms: Term[]): Pointer {
  const dataset = { match: (...pattern: Slot[]) => graph.quads(...pattern) }
  return grapoi({ dataset, factory, terms })
}
