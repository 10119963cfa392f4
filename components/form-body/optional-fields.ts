// A long form starts with the fields that matter, and offers the others by name.
import type { FieldState } from '../../src/features/editing/field-state.js'
import { needOf } from '../../src/features/editing/needs.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import { shapeLogic } from '../../src/features/editing/parts.js'
import { fieldProblems } from '../../src/features/editing/problems.js'
import type { FieldModel } from '../../src/shacl/model/field-model.js'
import { valuesAt } from '../../src/shacl/shapes/path.js'
import type { FormView } from './form-view.js'

export const LONGEST_SHORT_FORM = 15
const FEWEST_SHOWN = 3

function isFilled(field: FieldState): boolean {
  const { model, node, session } = field
  const isPlain = !model.isIdentifier && node.model.sharingPath(model).length < 2
  // Only an empty field is watched, so that an edit does not render the whole node again.
  return (isPlain && valuesAt(session.graph, node.term, model.path).length > 0) || field.entries.length > 0
}

const hasDerived = (field: FieldState): boolean => !!shapeLogic.ifLoaded?.hasDerived(field)

function isDue({ revealed }: FormView, field: FieldState): boolean {
  const { model, node, session } = field
  const showsPresets = model.presets.length > 0 && !node.isInGraph
  if (isFilled(field) || hasDerived(field) || needOf(field) || showsPresets || node.presentation.isProminent(model))
    return true
  if (revealed.value.has(field) || field.isTouched) return true
  return session.isAttempted.value && fieldProblems(field).length > 0
}

export const isUnhidden = (view: FormView, field: FieldState): boolean =>
  !field.isHidden || (view.revealed.value && view.unhidden.has(field))

export interface SortedFields {
  shown: Set<FieldState>
  /** Those behind "Add field". */
  waiting: FieldState[]
  isLong: boolean
}

const allShown = (fields: FieldState[]): SortedFields => ({ shown: new Set(fields), waiting: [], isLong: false })

/** Decides which fields of a node are on screen. An optional field stays once it has been shown. */
export function sortFields(view: FormView, node: NodeState, among: FieldModel[]): SortedFields {
  const isOffered = (field: FieldState): boolean =>
    isUnhidden(view, field) && (view.placement.value?.offers(field) ?? true)
  const fields = among.map(field => node.field(field)).filter(isOffered)
  if (view.options.readOnly)
    return allShown(fields.filter(field => field.entries.length || field.model.valueQuery || hasDerived(field)))
  if (fields.length <= LONGEST_SHORT_FORM) return allShown(fields)

  const { shown } = view
  for (const field of fields) if (!shown.has(field) && isDue(view, field)) shown.add(field)
  if (!fields.some(field => shown.has(field))) for (const field of fields.slice(0, FEWEST_SHOWN)) shown.add(field)
  const waiting = fields.filter(field => !shown.has(field) && !field.isReadOnly)
  const isLong = waiting.length > 0
  if (view.showsAllFields.value) return { ...allShown(fields), isLong }
  return { shown: new Set(fields.filter(field => shown.has(field))), waiting, isLong }
}
