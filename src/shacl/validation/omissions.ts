// A verdict must never be kinder than another validator's without saying so.
import type { Term } from '../../foundations/rdf/terms.js'
import { writePath } from '../shapes/path.js'
import type { Shape } from '../shapes/shape.js'

/**
 * A constraint, target or rule that was left out, in words for the author of the shapes.
 *
 * @example
 * const explain = ({ sourceShape, message }: NotEvaluated) => `${sourceShape.value}: ${message}`
 */
export interface NotEvaluated {
  /** The shape that it stands in. */
  sourceShape: Term
  /** Names the shape, the part that was left out, and why. */
  message: string
}

const told = new Set<string>()

export function omissionsOf({ term, path }: Shape, faults: string[]): NotEvaluated[] {
  return faults.map(fault => ({ sourceShape: term, message: `${path ? writePath(path) : term.value}: ${fault}` }))
}

export function tellOmissions(shape: Shape, faults: string[]): void {
  if (!faults.length) return
  for (const { message } of omissionsOf(shape, faults)) {
    if (!told.has(message)) console.warn(`shacl-elements: not evaluated in ${message}`)
    told.add(message)
  }
}
