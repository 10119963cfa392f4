// The expressions that read the data, by a path or by a query.
import { sh } from '../../../../foundations/rdf/namespaces.js'
import { distinct, type Term } from '../../../../foundations/rdf/terms.js'
import { instancesOf } from '../../../shapes/classes.js'
import { isPredicate, readPath, valuesAt, type Path } from '../../../shapes/path.js'
import type { Shape } from '../../../shapes/shape.js'
import { mapAll } from '../attempts.js'
import { ask, queryIn, queryOf, type Query } from '../queries.js'
import {
  allNodes,
  conforms,
  deeper,
  focusNode,
  truth,
  type Expression,
  type Operators,
  type Scope,
  type Source,
} from './expression.js'

/** The values of a computed field for the scope's focus node, given the stored ones. */
export type Computing = (field: Shape, scope: Scope, stored: Term[]) => Term[]

/** The computed fields that a path means for a node: those beside the asking shape, or of the node's own shapes. */
function computedFields(path: Path, { shapes, term }: Shape): (scope: Scope, node: Term) => Shape[] {
  const predicate = path.type === 'predicate' && !path.inverse ? path.predicate : undefined
  const fields = [sh.values, sh.defaultValue]
    .flatMap(each => shapes.graph.subjects(each, null))
    .map(each => shapes.shape(each))
    .filter(field => field.isActive && isPredicate(field.path, predicate) && !field.term.equals(term))
  if (!fields.length) return () => []
  const holders = [term, ...shapes.graph.subjects(sh.property, term)].map(each => shapes.shape(each))
  const linking = shapes.graph.objects(null, sh.node).map(each => shapes.shape(each))
  return ({ check }, node) => {
    const own = [...(node.equals(check.focus) ? holders : []), ...shapes.targeting(check.data, node)]
    // A nested record often has no class. Its shape is then one that a field names.
    const candidates = own.length ? own : linking
    return fields.filter(field => candidates.some(holder => holder.properties.includes(field)))
  }
}

const pathOperator =
  (name: string, computing: Computing) =>
  (source: Source): Expression => {
    const path = readPath(source.node.shapes.graph, source.term(name)!)
    const nodes = source.input('nodes') ?? source.input('focusNode') ?? focusNode
    const fieldsAt = computedFields(path, source.shape)
    const valuesOf = (scope: Scope, focus: Term): Term[] =>
      fieldsAt(scope, focus).reduce(
        (values, field) => computing(field, deeper({ ...scope, focus }), values),
        valuesAt(scope.check.data, focus, path),
      )
    return scope => mapAll(nodes(scope), focus => valuesOf(scope, focus)).flat()
  }

/** Runs for each of its input nodes, and gives the first column. */
function queryOperator(source: Source, query: Query, isAsk = false): Expression {
  const nodes = source.input('nodes') ?? focusNode
  const resultsFor = ({ check, variables, depth }: Scope, focus: Term): Term[] => {
    const used = Object.entries(variables ?? {}).filter(([name]) => new RegExp(`[$?]${name}\\b`).test(query.text))
    // A query that has no use for the focus node is the same for all, and need not keep to the rules for binding it.
    const bound = { ...(/[$?]this\b/.test(query.text) && { this: focus }), ...Object.fromEntries(used) }
    const { variables: columns, rows } = ask(check, query, bound, { depth })
    return isAsk ? truth(rows.length > 0) : rows.flatMap(row => row[columns[0]] ?? [])
  }
  return scope => mapAll(nodes(scope), focus => resultsFor(scope, focus)).flat()
}

export const readingOperators = (computing: Computing): Operators => ({
  path: pathOperator('path', computing),
  pathValues: pathOperator('pathValues', computing),
  select: source => queryOperator(source, queryIn(source.node, source.shape)),
  ask: source => queryOperator(source, queryIn(source.node, source.shape), true),
  sparqlExpr(source) {
    const text = `SELECT ((${source.term('sparqlExpr')!.value}\n) AS ?_result) {}`
    return queryOperator(source, queryOf(source.node, text, source.shape))
  },
  var(source) {
    const name = source.term('var')!.value
    return ({ focus, variables = {} }) => {
      if (name === 'focusNode') return [focus]
      return Object.hasOwn(variables, name) ? [variables[name]] : []
    }
  },
  arg(source) {
    const name = source.term('arg')!.value
    return scope => scope.args?.get(name)?.(scope) ?? []
  },
  instancesOf(source) {
    const classes = source.input('instancesOf')!
    return scope => instancesOf(scope.check.knowledge, distinct(classes(scope)))
  },
  nodesMatching(source) {
    const shape = source.node.shapes.shape(source.term('nodesMatching')!)
    return ({ check }) => allNodes(check).filter(node => conforms(check, node, shape))
  },
  conformsToShape(source) {
    const inputs = source.inputs('conformsToShape')
    if (inputs.length !== 2) throw new Error('conformsToShape needs a node and a shape')
    return scope => {
      const [nodes, named] = mapAll(inputs, input => input(scope))
      const shapes = named.map(term => source.node.shapes.shape(term))
      return nodes.flatMap(node => shapes.flatMap(shape => truth(conforms(scope.check, node, shape))))
    }
  },
})
