// sh:expectedPredicate: a rule may ask to see a property's computed and default values as triples.
import { sh } from '../../../foundations/rdf/namespaces.js'
import { distinct, isBlank, quad } from '../../../foundations/rdf/terms.js'
import { valuesAt } from '../../shapes/path.js'
import type { Shape } from '../../shapes/shape.js'
import { attempt } from './attempts.js'
import { withComputed } from './expressions/compile.js'
import { probe } from './probes.js'
import type { Step } from './rule-steps.js'

function stepsOfField(field: Shape): Step[] {
  const { shapes } = field
  const constants = field.all(sh.defaultValue).filter(term => !isBlank(term))
  const maker = probe(field, (check, compiled) =>
    attempt(compiled, 'sh:values', () => {
      const { data, focus } = check
      const values = withComputed(field, { check, focus, depth: 0 }, valuesAt(data, focus, field.path!))
      return (values.length ? values : constants).map(value => quad(focus, field.one(sh.path)!, value))
    }),
  )
  const holders = shapes.graph.subjects(sh.property, field.term).map(term => shapes.shape(term))
  return [field, ...holders].filter(shape => shape.isActive).map(shape => ({ rule: field, shape, maker }))
}

/** Steps that make the triples which some rules expect. */
export function stepsExpectedBy(steps: Step[]): Step[] {
  return distinct(steps.flatMap(({ rule }) => rule.all(sh.expectedPredicate))).flatMap(predicate => {
    const { shapes } = steps[0].rule
    const fields = shapes.graph.subjects(sh.path, predicate).map(term => shapes.shape(term))
    return fields
      .filter(field => field.isActive && (field.one(sh.values) ?? field.one(sh.defaultValue)))
      .flatMap(stepsOfField)
  })
}
