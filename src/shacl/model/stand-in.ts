import { sh } from '../../foundations/rdf/namespaces.js'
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

const DEMANDS = 'minCount hasValue defaultValue qualifiedValueShape qualifiedMinCount message severity'
  .split(' ')
  .map(name => sh[name].value)

/** A property shape's field with its name and its kind of value, but free to stay empty. */
export function optionalCopy(property: Shape): Shape {
  const isKept = (predicate: string): boolean =>
    !DEMANDS.includes(predicate) && (predicate !== sh.maxCount.value || property.number(sh.maxCount) !== 0)
  const parameters = [...property.parameters].filter(([predicate]) => isKept(predicate))
  return new StandIn(property.shapes, parameters, { path: property.path })
}
