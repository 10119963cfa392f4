import { blankNode, type Term } from '../../foundations/rdf/terms.js'
import type { Path } from '../shapes/path.js'
import { Shape } from '../shapes/shape.js'
import type { ShapesGraph } from '../shapes/shapes-graph.js'

export type Parameters = [predicate: Term | string, values: readonly Term[]][]

export interface StandInParts {
  path?: Path
  properties?: Shape[]
  alternatives?: Shape[]
  /** Set for an alternative, which the form tries a value against to find its kind. */
  judges?: boolean
}

/** A shape made up to put something on a form. It is in no shapes graph, and has no say in a verdict. */
export class StandIn extends Shape {
  constructor(
    shapes: ShapesGraph,
    parameters: Parameters,
    private readonly parts: StandInParts = {},
  ) {
    super(blankNode(), shapes)
    for (const [predicate, values] of parameters) {
      const key = typeof predicate === 'string' ? predicate : predicate.value
      if (values.length) this.parameters.set(key, [...(this.parameters.get(key) ?? []), ...values])
    }
    Object.assign(this, { path: parts.path, judges: !!parts.judges, alternatives: parts.alternatives })
  }

  override get properties(): Shape[] {
    return this.parts.properties ?? super.properties
  }
}
