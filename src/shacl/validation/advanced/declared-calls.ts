import { copyWith, type Operation } from '../../../foundations/graph/sparql-algebra.js'
import type { Functions } from '../../../foundations/graph/sparql-engine.js'
import { sh, xsd } from '../../../foundations/rdf/namespaces.js'
import { factory, isTerm, literal, namedNode, termKey, type Term } from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import type { Shape } from '../../shapes/shape.js'
import type { ShapesGraph } from '../../shapes/shapes-graph.js'
import { parametersOf, queryIn, type Answer, type Bindings, type Query } from './queries.js'

const NO_VALUE = namedNode('urn:shacl-elements:no-value')

const queries = new WeakMap<Shape, Query>()

const termExpression = (term: Term): object => ({ type: 'expression', subType: 'term', term })
const operator = (name: string, ...args: unknown[]): object => ({
  type: 'expression',
  subType: 'operator',
  operator: name,
  args,
})

/** The engine ends a whole query where a function throws. A call without a value must only be an unbound variable. */
function unboundWithoutValue(call: unknown): object {
  const hasNoValue = operator('sameterm', call, termExpression(NO_VALUE))
  return operator('if', hasNoValue, termExpression(factory.variable!('_unbound')), call)
}

interface Runners {
  query(query: Query, args: Bindings): Promise<Answer>
  body(declaration: Shape, args: Term[]): Promise<Term | undefined>
}

/** The calls of functions that the shapes declare, in one run of one query. */
export class DeclaredCalls {
  readonly functions: Functions = {}
  /** The errors of functions that could not run. */
  readonly faults: unknown[] = []
  private readonly answers = new Map<string, Promise<Term>>()

  constructor(
    private readonly shapes: ShapesGraph,
    private readonly run: Runners,
  ) {}

  /** The algebra for the engine. From then on, `functions` has what it calls. */
  prepare(root: Operation): Operation {
    const rewrite = (node: unknown): unknown => {
      if (isTerm(node)) return node
      const copy = copyWith(node, rewrite)
      const { type, name } = (node ?? {}) as Operation
      const declaration = type === 'expression' && isTerm(name) ? this.shapes.shape(name) : undefined
      if (!declaration || ![sh.select, sh.ask, sh.bodyExpression].some(each => declaration.one(each))) return copy
      this.functions[declaration.term.value] = args =>
        cached(this.answers, JSON.stringify([declaration.term, ...args].map(termKey)), () =>
          this.call(declaration, args),
        )
      return unboundWithoutValue(copy)
    }
    return rewrite(root) as Operation
  }

  private async call(declaration: Shape, args: Term[]): Promise<Term> {
    try {
      if (declaration.one(sh.bodyExpression)) return (await this.run.body(declaration, args)) ?? NO_VALUE
      const given = parametersOf(declaration).flatMap(({ name }, at) => (args[at] ? [[name, args[at]]] : []))
      const query = cached(queries, declaration, () => queryIn(declaration))
      const { variables, rows } = await this.run.query(query, Object.fromEntries(given))
      if (!declaration.one(sh.select)) return literal(String(rows.length > 0), xsd.boolean)
      return rows[0]?.[variables[0]] ?? NO_VALUE
    } catch (error) {
      this.faults.push(error)
      return NO_VALUE
    }
  }
}
