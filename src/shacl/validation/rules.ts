import { dash, sh } from '../../foundations/rdf/namespaces.js'
import type { Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { Shape } from '../shapes/shape.js'
import type { Constraint, Test } from './constraint.js'
import { propertyConstraints } from './constraints/properties.js'
import { shapeConstraints } from './constraints/shapes.js'
import { customComponentTests, sparqlConstraint } from './constraints/sparql.js'
import { stringConstraints } from './constraints/strings.js'
import { valueConstraints } from './constraints/values.js'

const BY_NAME = {
  ...valueConstraints,
  ...stringConstraints,
  ...propertyConstraints,
  ...shapeConstraints,
  sparql: sparqlConstraint,
}

export const CONSTRAINT_NAMES = Object.keys(BY_NAME)

const BY_PREDICATE = new Map<string, [name: string, constraint: Constraint]>([
  ...Object.entries(BY_NAME).map(([name, constraint]): [string, [string, Constraint]] => [
    sh[name].value,
    [name, constraint],
  ]),
  [dash.singleLine.value, ['singleLine', stringConstraints.singleLine]],
  [dash.rootClass.value, ['rootClass', valueConstraints.rootClass]],
])

/** One constraint of a shape, ready to run. */
export interface Rule {
  /** The local name of its parameter, such as `minCount`. */
  name: string
  parameter?: Term
  test: Test
}

interface CompiledShape {
  rules: Rule[]
  properties: Shape[]
  /** Constraints that are left out because their parameter is unfit. Diagnostics tell the author. */
  faults: string[]
}

const compiled = new WeakMap<Shape, CompiledShape>()

export function compileShape(shape: Shape): CompiledShape {
  return cached(compiled, shape, () => {
    const result: CompiledShape = { rules: [], properties: [], faults: [] }
    if (!shape.isActive) return result
    result.properties = shape.properties
    for (const [predicate, parameters] of shape.parameters) {
      const [name, constraint] = BY_PREDICATE.get(predicate) ?? []
      if (!name || !constraint) continue
      for (const parameter of parameters) {
        try {
          const test = constraint(parameter, shape)
          if (test) result.rules.push({ name, parameter, test })
        } catch (error) {
          result.faults.push(`sh:${name} is ignored: ${messageOf(error)}`)
        }
      }
    }
    result.rules.push(...customComponentTests(shape).map(test => ({ name: 'sparql', test })))
    return result
  })
}
