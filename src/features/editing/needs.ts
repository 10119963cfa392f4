import type { FieldModel } from '../../shacl/model/field-model.js'
import type { FieldState } from './field-state.js'
import { branchNeeds, shapeLogic } from './parts.js'

export interface Need {
  level: 'required' | 'recommended'
  /** The fields that would do in its place. */
  others?: FieldModel[]
}

/** How many values a field needs just now. */
export const minCountOf = (field: FieldState): number =>
  shapeLogic.ifLoaded?.minCountOf(field) ?? branchNeeds.ifLoaded?.minCountOf(field) ?? field.model.minCount

export function needOf(field: FieldState): Need | undefined {
  if (minCountOf(field)) return { level: 'required' }
  const recommended: Need | undefined = field.model.isRecommended ? { level: 'recommended' } : undefined
  return branchNeeds.ifLoaded?.needByRequirements(field) ?? recommended
}
