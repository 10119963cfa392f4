// Pre-binding as SHACL defines it: every pattern of a query sees the variables as bound, however deep it lies.
import { copyWith, operationsIn, type Operation } from '../../../foundations/graph/sparql-algebra.js'
import { engineTerm } from '../../../foundations/graph/sparql-engine.js'
import { factory, isTerm, type Term } from '../../../foundations/rdf/terms.js'
import type { Bindings } from './queries.js'

const FORBIDDEN = ['minus', 'values']
const LEAVES = ['bgp', 'path', 'nop']

/** Why the query cannot have these variables bound beforehand. */
export function objectionTo(root: Operation, names: string[]): string | undefined {
  if (!names.length) return undefined
  const operations = [...operationsIn(root)]
  const forbidden = operations.find(each => FORBIDDEN.includes(each.type))
  if (forbidden) return `SHACL forbids ${forbidden.type.toUpperCase()} in a query with $${names[0]}`
  const assigned = operations.find(({ type, variable }) => type === 'extend' && names.includes(variable!.value))
  if (assigned) return `SHACL forbids AS $${assigned.variable!.value}, since that variable is given`
  const projections = operations.filter(each => each.type === 'project')
  const isSelect = !operations.some(each => each.type === 'ask' || each.type === 'construct')
  for (const { variables = [] } of projections.slice(Number(isSelect))) {
    const missing = names.find(name => !variables.some(each => each.value === name))
    if (missing) return `SHACL demands that each subquery selects $${missing}`
  }
  return undefined
}

const isLeaf = ({ type, input }: Operation): boolean =>
  LEAVES.includes(type) || (type === 'join' && Array.isArray(input) && !input.length)

/** Patterns get the terms themselves, which spares a join. The variables are then bound for filters and results. */
export function preBind(root: Operation, bound: Bindings): Operation {
  const terms = new Map(Object.entries(bound).map(([name, term]) => [name, engineTerm(term)]))
  const substitute = (node: unknown): unknown => {
    if (!isTerm(node) || node.termType === 'Quad') return copyWith(node, substitute)
    return (node.termType === 'Variable' && terms.get(node.value)) || node
  }
  const binding = (input: unknown, [name, term]: [string, Term]): object => ({
    type: 'extend',
    input,
    variable: factory.variable!(name),
    expression: { type: 'expression', subType: 'term', term },
  })
  const rewrite = (node: unknown): unknown => {
    if (isTerm(node) && node.termType !== 'Quad') return node
    const isPattern = typeof node === 'object' && node && isLeaf(node as Operation)
    if (!isPattern) return copyWith(node, rewrite)
    const pattern = (node as Operation).type === 'nop' ? { type: 'bgp', patterns: [] } : substitute(node)
    return [...terms].reduce(binding, pattern)
  }
  return rewrite(root) as Operation
}
