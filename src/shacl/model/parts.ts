// How a shape is made of other shapes.
import { dash, sh } from '../../foundations/rdf/namespaces.js'
import type { Shape } from '../shapes/shape.js'
import { valuesOf } from './vocabulary.js'

/** The shapes, and all that they hand the same node on to by sh:node and sh:and. */
export function withInherited(shapes: readonly Shape[]): Shape[] {
  if (shapes.length === 1 && !valuesOf(shapes, sh.node, sh.and).length) return [shapes[0]]
  const found = new Set(shapes)
  for (const shape of found) {
    for (const parent of [...shape.linked(sh.node), ...shape.linked(sh.and)]) if (!parent.path) found.add(parent)
  }
  return [...found]
}

/** The property shapes that some shapes hold, or name in sh:and or sh:node. */
export const propertiesIn = (holders: Shape[]): Shape[] => [
  ...holders.flatMap(shape => shape.properties),
  ...holders.flatMap(shape => [...shape.linked(sh.and), ...shape.linked(sh.node)]).filter(each => each.path),
]

/** The property shapes of a branch, which may be one itself. */
export const propertiesOf = (branch: Shape): Shape[] => (branch.path ? [branch] : propertiesIn(withInherited([branch])))

export function choiceLists(shape: Shape): Shape[][] {
  const lists = valuesOf([shape], sh.or, sh.xone).map(list => shape.shapesIn(list).filter(each => each.isActive))
  return shape.alternatives ? [shape.alternatives, ...lists] : lists
}

/** Whether a shape describes the properties of a node, not only its value. */
export function isStructured(shape: Shape, seen: Set<Shape> = new Set()): boolean {
  if (seen.has(shape) || shape.term.equals(dash.ListShape)) return false
  seen.add(shape)
  const parts = [...shape.linked(sh.node), ...shape.linked(sh.and), ...choiceLists(shape).flat()]
  return shape.properties.length > 0 || parts.some(part => part.path || isStructured(part, seen))
}
