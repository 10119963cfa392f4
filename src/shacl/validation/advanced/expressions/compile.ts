// Node expressions, as SHACL Advanced Features and the draft of SHACL 1.2 have them.
import { reachable } from '../../../../foundations/graph/graph.js'
import { rdf, rdfs, sh } from '../../../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isBlank, namedNode, type Term } from '../../../../foundations/rdf/terms.js'
import { cached } from '../../../../foundations/util/collections.js'
import { computedDefaults } from '../../../shapes/computed.js'
import type { Shape } from '../../../shapes/shape.js'
import { mapAll } from '../attempts.js'
import { callOf } from './calls.js'
import { focusNode, NAMESPACES, nothing, type Expression, type Scope, type Source } from './expression.js'
import { listOperators } from './lists.js'
import { readingOperators } from './reading.js'

const OPERATORS = { ...listOperators, ...readingOperators(withComputed) }
const REMARKS = [rdf.type, rdfs.label, rdfs.comment, sh.message].map(each => each.value)

const termOf = (node: Shape, name: string): Term | undefined =>
  NAMESPACES.map(namespace => node.one(namedNode(namespace + name))).find(Boolean)

const operatorOf = (node: Shape): string | undefined => Object.keys(OPERATORS).find(name => termOf(node, name))

/** Throws where the term is no expression that is known. */
export function compileExpression(term: Term, shape: Shape, above: Term[] = []): Expression {
  if (term.equals(sh.this)) return focusNode
  if (!isBlank(term)) return () => [term]
  if (includesTerm(above, term)) throw new Error('an expression contains itself')
  const node = shape.shapes.shape(term)
  const compile = (inner: Term): Expression => compileExpression(inner, shape, [...above, term])
  const members = shape.shapes.graph.list(term)?.map(compile)
  if (members) return scope => mapAll(members, member => member(scope)).flat()
  const source: Source = {
    node,
    shape,
    compile,
    term: name => termOf(node, name),
    input(name) {
      const inner = termOf(node, name)
      return inner?.equals(rdf.nil) ? nothing : inner && compile(inner)
    },
    inputs: name => node.members(termOf(node, name)!).map(compile),
  }
  const operator = operatorOf(node)
  if (operator) return OPERATORS[operator](source)
  const predicates = [...node.parameters.keys()].filter(each => !REMARKS.includes(each))
  if (!predicates.length) return nothing
  const call = predicates.map(predicate => callOf(source, predicate)).find(Boolean)
  if (!call) throw new Error(`<${predicates[0]}> is neither a known expression nor a declared function`)
  return call
}

/** Where a blank node may as well be a plain value, as for sh:targetNode. */
export const isExpression = (term: Term, shape: Shape): boolean =>
  isBlank(term) && !!operatorOf(shape.shapes.shape(term))

const computations = new WeakMap<Shape, Expression[][]>()

export const computationsOf = (field: Shape): Expression[][] =>
  cached(computations, field, () =>
    [field.all(sh.values), computedDefaults(field)].map(terms => terms.map(term => compileExpression(term, field))),
  )

/** A field's stored values with those of sh:values, or else its default. */
export function withComputed(field: Shape, scope: Scope, stored: Term[]): Term[] {
  const [values, defaults] = computationsOf(field)
  const results = (expressions: Expression[]): Term[] => mapAll(expressions, each => each(scope)).flat()
  const all = [...stored, ...results(values)]
  return distinct(all.length ? all : results(defaults))
}

/** Whether it is written for the draft, where a constraint's focus node stays and its value is a variable. */
export function followsDraft(term: Term, { shapes: { graph } }: Shape): boolean {
  const nodes = reachable([term].filter(isBlank), node => graph.objects(node, null).filter(isBlank))
  return nodes
    .flatMap(node => graph.quads(node))
    .some(
      ({ predicate, object }) =>
        NAMESPACES.slice(1).some(namespace => predicate.value.startsWith(namespace)) ||
        (includesTerm([sh.select, sh.ask, sh.sparqlExpr], predicate) && /[$?]value\b/.test(object.value)),
    )
}
