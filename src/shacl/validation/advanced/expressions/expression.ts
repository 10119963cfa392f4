import { isTrue } from '../../../../foundations/rdf/datatypes/index.js'
import { sh, xsd } from '../../../../foundations/rdf/namespaces.js'
import { isLiteral, literal, termKey, type Term } from '../../../../foundations/rdf/terms.js'
import type { Shape } from '../../../shapes/shape.js'
import { Verdict, type Check } from '../../constraint.js'

/** What an expression is evaluated in. */
export interface Scope {
  check: Check
  focus: Term
  /** `value` in a constraint. */
  variables?: Record<string, Term>
  /** The arguments of the declared function whose body this is, by their place or their predicate. */
  args?: Map<string, (scope: Scope) => Term[]>
  /** How many declared functions and computed fields it lies in. */
  depth: number
}

export type Expression = (scope: Scope) => Term[]

/** A blank node in the shapes, read as an expression. */
export interface Source {
  node: Shape
  /** The shape that has the expression. */
  shape: Shape
  /** The value of a parameter, by its local name in any of SHACL's namespaces. */
  term(name: string): Term | undefined
  /** That value as an expression. */
  input(name: string): Expression | undefined
  /** That value as a list of expressions. */
  inputs(name: string): Expression[]
  compile(term: Term): Expression
}

/** By the local name of the parameter that tells an expression's kind. */
export type Operators = Record<string, (source: Source) => Expression>

/** That of Advanced Features, and the two that the drafts of Node Expressions have had. */
export const NAMESPACES = [sh[''].value, 'http://www.w3.org/ns/shacl-node-expr#', 'http://www.w3.org/ns/shnex#']

const DEEPEST = 30

export const focusNode: Expression = ({ focus }) => [focus]
export const nothing: Expression = () => []
export const truth = (holds: boolean): Term[] => [literal(String(holds), xsd.boolean)]

export const isJustTrue = ([first, ...others]: Term[]): boolean =>
  isLiteral(first) && first.datatype.equals(xsd.boolean) && isTrue(first) && !others.length

export const conforms = (check: Check, node: Term, shape: Shape): boolean =>
  check.verdict(node, shape) === Verdict.Conforms

export function deeper(scope: Scope): Scope {
  if (scope.depth >= DEEPEST) throw new Error('its expression depends on itself')
  return { ...scope, depth: scope.depth + 1 }
}

export function allNodes({ data }: Check): Term[] {
  const nodes = new Map<string, Term>()
  for (const { subject, object } of data.quads()) nodes.set(termKey(subject), subject).set(termKey(object), object)
  return [...nodes.values()]
}
