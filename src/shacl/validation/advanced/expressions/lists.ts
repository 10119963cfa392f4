// The expressions that combine, filter, sort and sum up the results of others.
import { compareTerms, compareValues, isTrue } from '../../../../foundations/rdf/datatypes/index.js'
import { xsd } from '../../../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isLiteral, literal, type Term } from '../../../../foundations/rdf/terms.js'
import { countOf } from '../../constraint.js'
import { mapAll } from '../attempts.js'
import {
  conforms,
  focusNode,
  isJustTrue,
  nothing,
  truth,
  type Expression,
  type Operators,
  type Source,
} from './expression.js'
import { sumOf } from './sum.js'

const nodesOf = (source: Source): Expression => source.input('nodes') ?? focusNode

/** An operator on all that one expression gives. */
const over =
  (name: string, compute: (nodes: Term[], source: Source) => Term[]) =>
  (source: Source): Expression => {
    const input = source.input(name)!
    return scope => compute(input(scope), source)
  }

const extreme = (name: string, sign: number): Operators[string] =>
  over(name, nodes => nodes.toSorted((a, b) => sign * order(a, b)).slice(0, 1))

function order(a: Term | undefined, b: Term | undefined): number {
  if (!a || !b) return compareTerms(a, b)
  return Number(isLiteral(a)) - Number(isLiteral(b)) || (compareValues(a, b) ?? compareTerms(a, b))
}

/** An operator on the nodes that conform to a shape. */
const matching =
  (name: string, compute: (passing: Term[], all: Term[]) => Term[]) =>
  (source: Source): Expression => {
    const [nodes, shape] = [nodesOf(source), source.node.shapes.shape(source.term(name)!)]
    return scope => {
      const all = nodes(scope)
      const passing = all.filter(node => conforms(scope.check, node, shape))
      return compute(passing, all)
    }
  }

const joined =
  (inputs: Expression[]): Expression =>
  scope =>
    mapAll(inputs, input => input(scope)).flat()

const removing =
  (name: string) =>
  (source: Source): Expression => {
    const inputs = [nodesOf(source), source.input(name)!]
    return scope => {
      const [nodes, unwanted] = mapAll(inputs, input => input(scope))
      return nodes.filter(node => !includesTerm(unwanted, node))
    }
  }

export const listOperators: Operators = {
  if(source) {
    const [test, then = nothing, otherwise = nothing] = ['if', 'then', 'else'].map(name => source.input(name))
    return scope => (isJustTrue(test!(scope)) ? then : otherwise)(scope)
  },
  exists: over('exists', nodes => truth(nodes.length > 0)),
  distinct: over('distinct', distinct),
  count: over('count', nodes => [literal(String(nodes.length), xsd.integer)]),
  min: extreme('min', 1),
  max: extreme('max', -1),
  sum: over('sum', sumOf),
  groupConcat: over('groupConcat', (nodes, source) => [
    literal(nodes.map(each => each.value).join(source.term('separator')?.value ?? '')),
  ]),
  concat: source => joined(source.inputs('concat')),
  union(source) {
    const all = joined(source.inputs('union'))
    return scope => distinct(all(scope))
  },
  intersection(source) {
    const inputs = source.inputs('intersection')
    return scope => {
      const [first = [], ...others] = mapAll(inputs, input => input(scope))
      return distinct(first).filter(node => others.every(nodes => includesTerm(nodes, node)))
    }
  },
  minus: removing('minus'),
  remove: removing('remove'),
  filterShape: matching('filterShape', passing => passing),
  findFirst: matching('findFirst', passing => passing.slice(0, 1)),
  matchAll: matching('matchAll', (passing, all) => truth(passing.length === all.length)),
  limit(source) {
    const [nodes, count] = [nodesOf(source), countOf(source.term('limit')!)]
    return scope => nodes(scope).slice(0, count)
  },
  offset(source) {
    const [nodes, count] = [nodesOf(source), countOf(source.term('offset')!)]
    return scope => nodes(scope).slice(count)
  },
  orderBy(source) {
    const [nodes, key] = [nodesOf(source), source.input('orderBy')!]
    const sign = isTrue(source.term('desc')) ? -1 : 1
    return scope =>
      mapAll(nodes(scope), focus => ({ focus, key: key({ ...scope, focus })[0] }))
        .sort((a, b) => sign * order(a.key, b.key))
        .map(each => each.focus)
  },
  flatMap(source) {
    const [nodes, map] = [nodesOf(source), source.input('flatMap')!]
    return scope => mapAll(nodes(scope), focus => map({ ...scope, focus })).flat()
  },
}
