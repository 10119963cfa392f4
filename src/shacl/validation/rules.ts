import { sh } from '../../foundations/rdf/namespaces.js'
import type { Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { Shape } from '../shapes/shape.js'
import { advanced } from './advanced-part.js'
import type { Check, Test } from './constraint.js'
import { BY_PREDICATE } from './constraints/index.js'

/** One constraint of a shape, ready to run. */
export interface Rule {
  /** The local name of its parameter, such as `minCount`. */
  name: string
  parameter?: Term
  test: Test
}

export interface CompiledShape {
  rules: Rule[]
  properties: Shape[]
  /** What is left out, in words for the shapes' author. A query adds to them once it is found not to run. */
  faults: string[]
  /** Set with a fault that SHACL calls a failure, after which no data is known to conform. */
  hasFailed?: boolean
  /** The value nodes, where they are not just those at the path. Undefined where the shape does not apply. */
  select?(check: Check): Term[] | undefined
}

const compiled = new WeakMap<Shape, CompiledShape>()

export function compileShape(shape: Shape): CompiledShape {
  return cached(compiled, shape, () => {
    const result: CompiledShape = { rules: [], properties: [], faults: [] }
    if (!shape.isActive) return result
    result.properties = shape.properties
    for (const term of shape.all(sh.property)) {
      const { unfitAsProperty } = shape.shapes.shape(term)
      if (unfitAsProperty) result.faults.push(`a property shape is ignored: ${unfitAsProperty}`)
    }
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
    return advanced.ifLoaded?.extend(shape, result) ?? result
  })
}
