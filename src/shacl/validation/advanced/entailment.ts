import { sh } from '../../../foundations/rdf/namespaces.js'
import { includesTerm, type Term } from '../../../foundations/rdf/terms.js'
import type { Shape } from '../../shapes/shape.js'
import type { ShapesGraph } from '../../shapes/shapes-graph.js'
import { probe } from './probes.js'

/** A probe for each sh:entailment that is asked for and not given. It judges nothing, and only has that fault. */
export function entailmentsLeftOut(shapes: ShapesGraph, given: Term[] = []): Shape[] {
  return shapes.graph
    .quads(null, sh.entailment)
    .filter(({ object }) => !includesTerm(given, object))
    .map(({ subject, object }) =>
      probe(shapes.shape(subject), () => undefined, {
        faults: [`sh:entailment is ignored: the data is judged without what <${object.value}> would add`],
      }),
    )
}
