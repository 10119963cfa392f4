import type { Graph } from '../../../foundations/graph/graph.js'
import { localName } from '../../../foundations/rdf/iris.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { literal, type Term } from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import { messageOf } from '../../../foundations/util/errors.js'
import type { Shape } from '../../shapes/shape.js'
import type { ShapesGraph } from '../../shapes/shapes-graph.js'
import type { Constraint, Finding, Test } from '../constraint.js'

type Bindings = Record<string, Term>

/** A query that cannot run is reported as a fault of the record, so that it is never skipped in silence. */
function sparqlTest(holder: Shape, shape: Shape, parameters: Bindings = {}, component?: Shape): Test {
  const messages = [holder, shape, component].map(each => each?.all(sh.message) ?? []).find(each => each.length) ?? []

  const run = async (data: Graph, focus: Term, values: Term[]): Promise<Finding[]> =>
    (await import('./sparql-run.js')).runSparqlRule({ holder, shape, parameters, messages }, data, focus, values)

  const test: Test = ({ deferred, focus, values }) =>
    deferred(test, data =>
      run(data, focus, values).catch(error => [
        { messages: [literal(`A SPARQL rule could not be checked: ${messageOf(error)}`)] },
      ]),
    ).map(finding => ({ ...finding, component: component?.term ?? sh.SPARQLConstraintComponent }))
  return test
}

export const sparqlConstraint: Constraint = (parameter, shape) => {
  const holder = shape.shapes.shape(parameter)
  return holder.isActive ? sparqlTest(holder, shape) : undefined
}

const declaredComponents = new WeakMap<ShapesGraph, Shape[]>()

/** Tests for the SPARQL-based constraint components that the shapes graph declares and this shape uses. */
export function customComponentTests(shape: Shape): Test[] {
  const { shapes } = shape
  const components = cached(declaredComponents, shapes, () =>
    // Vocabularies such as DASH give SPARQL versions of SHACL's own components, which are built in here.
    shapes.graph
      .subjects(sh.parameter, null)
      .filter(each => !each.value.startsWith(sh[''].value))
      .map(each => shapes.shape(each)),
  )
  return components.flatMap(component => {
    const [validator] = [shape.path ? sh.propertyValidator : sh.nodeValidator, sh.validator].flatMap(each =>
      component.linked(each),
    )
    let combinations: Bindings[] = [{}]
    for (const parameter of component.linked(sh.parameter)) {
      const predicate = parameter.one(sh.path)
      const values = predicate ? shape.all(predicate) : []
      if (!values.length && parameter.is(sh.optional)) continue
      combinations = combinations.flatMap(bound =>
        values.map(value => ({ ...bound, [localName(predicate!.value)]: value })),
      )
    }
    const isUsed = (bound: Bindings): boolean => Object.keys(bound).length > 0
    return validator ? combinations.filter(isUsed).map(bound => sparqlTest(validator, shape, bound, component)) : []
  })
}
