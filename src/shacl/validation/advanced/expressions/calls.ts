// Calls of functions: SPARQL's own, and those that the shapes declare.
import { sh } from '../../../../foundations/rdf/namespaces.js'
import { namedNode, type Term } from '../../../../foundations/rdf/terms.js'
import type { Shape } from '../../../shapes/shape.js'
import { mapAll } from '../attempts.js'
import { ask, parametersOf, queryIn, type Parameter, type Query } from '../queries.js'
import { deeper, truth, type Expression, type Scope, type Source } from './expression.js'

type Arguments = (Term | undefined)[]

const MOST_COMBINATIONS = 10_000
/** That of the draft, and DASH's. */
const SPARQL_FUNCTION = /^http:\/\/(?:www\.w3\.org\/ns|datashapes\.org)\/sparql#([\w-]+)$/

const INFIXES: Record<string, string[]> = {
  '+': ['plus', 'add'],
  '-': ['subtract'],
  '*': ['multiply'],
  '/': ['divide'],
  '=': ['equals', 'eq', 'sameValue'],
  '!=': ['not-equals', 'ne'],
  '<': ['less-than', 'lt'],
  '<=': ['less-than-or-equal', 'le'],
  '>': ['greater-than', 'gt'],
  '>=': ['greater-than-or-equal', 'ge'],
  '&&': ['logical-and', 'and'],
  '||': ['logical-or', 'or'],
}
const OTHER_NAMES = new Map([
  ['logical-not', '!'],
  ['not', '!'],
  ['unary-minus', '-'],
  ['unary-plus', '+'],
  ['encode', 'ENCODE_FOR_URI'],
])

/** Each way to pick one node from each list. An empty list gives a missing argument. */
function combinations(lists: Term[][]): Arguments[] {
  if (lists.reduce((count, nodes) => count * (nodes.length || 1), 1) > MOST_COMBINATIONS)
    throw new Error(`a function has more than ${MOST_COMBINATIONS} combinations of arguments`)
  return lists.reduce<Arguments[]>(
    (starts, nodes) => starts.flatMap(start => (nodes.length ? nodes : [undefined]).map(node => [...start, node])),
    [[]],
  )
}

function calling(inputs: Expression[], call: (scope: Scope, args: Arguments) => Term[]): Expression {
  return scope => mapAll(combinations(mapAll(inputs, input => input(scope))), args => call(scope, args)).flat()
}

function byQuery(inputs: Expression[], query: Query, parameters: Omit<Parameter, 'path'>[], isAsk = false): Expression {
  return calling(inputs, ({ check, depth }, args) => {
    if (parameters.some(({ isOptional }, at) => !isOptional && !args[at])) return []
    const given = parameters.flatMap(({ name }, at) => (args[at] ? [[name, args[at]]] : []))
    const { variables, rows } = ask(check, query, Object.fromEntries(given), { depth })
    return isAsk ? truth(rows.length > 0) : rows.slice(0, 1).flatMap(row => row[variables[0]] ?? [])
  })
}

function sparqlCall(name: string, inputs: Expression[], shape: Shape): Expression {
  const parameters = inputs.map((_, at) => ({ name: `arg${at}`, isOptional: true }))
  const variables = parameters.map(each => `?${each.name}`)
  const infix = Object.keys(INFIXES).find(each => INFIXES[each].includes(name))
  const prefix = OTHER_NAMES.get(name) ?? name.replaceAll('-', '_')
  const call = infix ? variables.join(` ${infix} `) : `${prefix}(${variables.join(', ')})`
  return byQuery(inputs, { text: `SELECT (${call} AS ?result) {}`, shape }, parameters)
}

/** Compiled when first called, since it may call itself. */
function bodyOf(declaration: Shape, source: Source): Expression {
  let body: Expression | undefined
  return scope => {
    body ??= source.compile(declaration.one(sh.bodyExpression)!)
    return body(deeper(scope))
  }
}

/** A body reads its arguments as `[ shnex:arg 0 ]`, and a query in it as `$arg0`. */
export const withArguments = (scope: Scope, args: Term[]): Scope => ({
  ...scope,
  args: new Map(args.map((node, at) => [String(at), () => [node]])),
  variables: Object.fromEntries(args.map((node, at) => [`arg${at}`, node])),
})

function listCall(declaration: Shape, inputs: Expression[], source: Source): Expression {
  if (!declaration.one(sh.bodyExpression))
    return byQuery(inputs, queryIn(declaration), parametersOf(declaration), !declaration.one(sh.select))
  const body = bodyOf(declaration, source)
  return calling(inputs, (scope, args) => (args.includes(undefined) ? [] : body(withArguments(scope, args as Term[]))))
}

function namedCall(declaration: Shape, source: Source): Expression {
  const body = bodyOf(declaration, source)
  const given = parametersOf(declaration).flatMap(({ path }) =>
    source.node.all(path).map(term => ({ name: path.value, input: source.compile(term) })),
  )
  return caller => {
    const args = given.map(({ name, input }): [string, Expression] => [
      name,
      ({ focus }) => input({ ...caller, focus, variables: {} }),
    ])
    return body({ ...caller, args: new Map(args) })
  }
}

/** Undefined where the predicate names no function. */
export function callOf(source: Source, predicate: string): Expression | undefined {
  const { node, shape } = source
  const { shapes } = node
  const name = namedNode(predicate)
  const inputs = (): Expression[] => node.members(node.one(name)!).map(term => source.compile(term))
  const [, builtIn] = SPARQL_FUNCTION.exec(predicate) ?? []
  if (builtIn) return sparqlCall(builtIn, inputs(), shape)
  const declaration = shapes.shape(name)
  if ([sh.select, sh.ask, sh.bodyExpression, sh.jsFunctionName].some(each => declaration.one(each)))
    return listCall(declaration, inputs(), source)
  const [named] = shapes.graph
    .subjects(sh.path, name)
    .filter(parameter => shapes.shape(parameter).is(sh.keyParameter))
    .flatMap(parameter => shapes.graph.subjects(sh.parameter, parameter))
    .map(each => shapes.shape(each))
    .filter(each => each.one(sh.bodyExpression))
  return named && namedCall(named, source)
}
