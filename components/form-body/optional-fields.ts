// A long form starts with the fields that matter, and offers the others by name.
import type { FieldState } from '../../src/features/editing/field-state.js'
import { needOf } from '../../src/features/editing/needs.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import { fieldProblems } from '../../src/features/editing/problems.js'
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

/** The fields of a node that are on screen, and those that wait behind "Add field". */
export function sortFields(
  view: FormView,
  node: NodeState,
): { shown: Set<FieldState>; waiting: FieldState[]; isLong: boolean } {
  const isShown = (field: FieldState): boolean => !field.isHidden || (view.revealed.value && view.unhidden.has(field))
  const fields = node.fieldsInOrder.map(field => node.field(field)).filter(isShown)
  if (view.options.readOnly)
    return {
      shown: new Set(fields.filter(field => field.entries.length || field.model.valueQuery)),
      waiting: [],
      isLong: false,
    }
  if (fields.length <= LONGEST_SHORT_FORM) return { shown: new Set(fields), waiting: [], isLong: false }

  const isDue = (field: FieldState): boolean => {
    const { model } = field
    if (
      isFilled(field) ||
      needOf(field) ||
      (model.presets.length && !node.isInGraph) ||
      node.presentation.isProminent(model)
    )
      return true
    return (
      view.revealed.value.has(field) ||
      field.isTouched ||
      (node.session.isAttempted.value && fieldProblems(field).length > 0)
    )
  }
  for (const field of fields) if (!view.shown.has(field) && isDue(field)) view.shown.add(field)
  if (!fields.some(field => view.shown.has(field)))
    for (const field of fields.slice(0, FEWEST_SHOWN)) view.shown.add(field)
  const waiting = fields.filter(field => !view.shown.has(field) && !field.isReadOnly)
  const showsAll = view.showsAllFields.value
  return {
    shown: new Set(showsAll ? fields : fields.filter(field => view.shown.has(field))),
    waiting: showsAll ? [] : waiting,
    isLong: waiting.length > 0,
  }
}
