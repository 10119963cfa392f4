import type { Graph } from '../../foundations/graph/graph.js'
import type { Term } from '../../foundations/rdf/terms.js'
import type { Shape } from '../shapes/shape.js'

/** How a node fares against a shape. */
export enum Verdict {
  Conforms,
  /** It does not conform, but only for warnings and infos. */
  Warned,
  Fails,
}

/** What a constraint knows about a fault. The validator adds where it was found. */
export interface Finding {
  value?: Term
  /** The predicate at fault, where that is not the shape's path. */
  predicate?: Term
  /** A SPARQL constraint or component may bring its own messages and identity. */
  messages?: readonly Term[]
  component?: Term
  severity?: Term
  /** Set where the constraint could not be run just now. */
  isUnchecked?: boolean
  /** Whether it stops the record from being saved, where the shape's severity does not decide. */
  blocks?: boolean
  /** The nodes and shapes whose results explain this one. */
  causes?: [node: Term, shape: Shape][]
  /** Set where the fault comes down to warnings in nested shapes, so it should not block saving. */
  mild?: boolean
}

/** One run of a shape's constraints on one focus node. */
export interface Check {
  focus: Term
  values: Term[]
  data: Graph
  /** The data with the class hierarchy and the enumeration members from the shapes and the ontology. */
  knowledge: Graph
  verdict(node: Term, shape: Shape): Verdict
  /** The last known answer of an asynchronous job. It runs again once something that it read has changed. */
  deferred<Answer>(key: string, run: (data: Graph) => Promise<Answer>): Answer | undefined
}

export type Test = (check: Check) => Finding[]

/**
 * Prepares the test for one value of a parameter.
 * It gives none where that value asks nothing, and throws where it is unfit.
 */
export type Constraint = (parameter: Term, shape: Shape) => Test | undefined

/** Constraints by the local name of their parameter. */
export type Constraints = Record<string, Constraint>

export const eachValue =
  (passes: (value: Term, check: Check) => boolean): Test =>
  check =>
    check.values.filter(value => !passes(value, check)).map(value => ({ value }))

export function countOf(parameter: Term): number {
  if (!/^\+?\d+$/.test(parameter.value)) throw new Error(`“${parameter.value}” is not a whole number`)
  return Number(parameter.value)
}
