import { sh } from '../../foundations/rdf/namespaces.js'
import { isBlank, type Term } from '../../foundations/rdf/terms.js'
import type { Shape } from './shape.js'

/** A constant default is copied into a new record, and a list is one value. Neither is computed. */
export const computedDefaults = (field: Shape): Term[] =>
  field.all(sh.defaultValue).filter(term => isBlank(term) && !field.shapes.graph.list(term))

export const isComputed = (field: Shape): boolean =>
  !!field.path && field.all(sh.values).length + computedDefaults(field).length > 0

/** Whether the data decides if the shape applies. */
export const hasConditions = (shape: Shape): boolean => !!shape.one(sh.condition) || isBlank(shape.one(sh.deactivated))
