// A probe is a made-up shape whose value nodes are an answer. So a validator keeps it, and repeats it only when it must.
import type { Term } from '../../../foundations/rdf/terms.js'
import { Shape } from '../../shapes/shape.js'
import type { Check } from '../constraint.js'
import { compileShape, type CompiledShape } from '../rules.js'

export const probes = new WeakMap<Shape, CompiledShape>()

/** Its faults are those of `owner`. Any `properties` judge the nodes that it selects. */
export function probe(
  owner: Shape,
  select: (check: Check, compiled: CompiledShape) => Term[] | undefined,
  more: Partial<CompiledShape> = {},
): Shape {
  const made = new Shape(owner.term, owner.shapes)
  const compiled: CompiledShape = {
    rules: [],
    properties: [],
    faults: compileShape(owner).faults,
    select: check => select(check, compiled),
    ...more,
  }
  probes.set(made, compiled)
  return made
}
