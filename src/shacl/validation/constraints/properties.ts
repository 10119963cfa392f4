import { reachable } from '../../../foundations/graph/graph.js'
import { compareValues, isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { rdf, sh } from '../../../foundations/rdf/namespaces.js'
import { includesTerm, type Term } from '../../../foundations/rdf/terms.js'
import { classesOf } from '../../shapes/classes.js'
import { readPath, valuesAt } from '../../shapes/path.js'
import type { Shape } from '../../shapes/shape.js'
import type { Constraint, Constraints } from '../constraint.js'

/** Compares the values with those at another path. `faults` gives the values to report. */
const pair =
  (faults: (values: Term[], others: Term[]) => Term[]): Constraint =>
  (parameter, shape) => {
    const path = readPath(shape.shapes.graph, parameter)
    return ({ values, data, focus }) => faults(values, valuesAt(data, focus, path)).map(value => ({ value }))
  }

const without = (terms: Term[], others: Term[]): Term[] => terms.filter(term => !includesTerm(others, term))

const ordered = (accepts: (order: number) => boolean): Constraint =>
  pair((values, others) =>
    values.flatMap(value => others.filter(other => !accepts(compareValues(value, other) ?? NaN)).map(() => value)),
  )

const declaredPredicates = (shape: Shape): string[] =>
  shape.all(sh.property).flatMap(property => {
    const { path } = shape.shapes.shape(property)
    return path?.type === 'predicate' && !path.inverse ? path.predicate.value : []
  })

function shapesOfClasses(classes: Term[], { shapes }: Shape): Shape[] {
  const own = classes.flatMap(type => shapes.forClass(type)).map(each => each.term)
  return reachable(own, each => shapes.graph.objects(each, sh.node)).map(each => shapes.shape(each))
}

export const propertyConstraints: Constraints = {
  equals: pair((values, others) => [...without(values, others), ...without(others, values)]),
  disjoint: pair((values, others) => values.filter(value => includesTerm(others, value))),
  subsetOf: pair(without),
  lessThan: ordered(order => order < 0),
  lessThanOrEquals: ordered(order => order <= 0),
  closed(parameter, shape) {
    const byTypes = parameter.equals(sh.ByTypes)
    if (!byTypes && !isTrue(parameter)) return undefined
    const ignored = shape.all(sh.ignoredProperties).flatMap(list => shape.members(list).map(each => each.value))
    return ({ values, data, knowledge }) =>
      values.flatMap(node => {
        const shapes = byTypes ? shapesOfClasses(classesOf(knowledge, node), shape) : [shape]
        const allowed = new Set([...ignored, ...shapes.flatMap(declaredPredicates), byTypes && rdf.type.value])
        const extra = data.quads(node).filter(({ predicate }) => !allowed.has(predicate.value))
        return extra.map(({ predicate, object }) => ({ predicate, value: object }))
      })
  },
}
