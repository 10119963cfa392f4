import { withNestedNodes } from '../../foundations/graph/records.js'
import { isResource, type Term } from '../../foundations/rdf/terms.js'
import { valuesAt } from '../../shacl/shapes/path.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import type { FieldState } from './field-state.js'
import { minCountOf } from './needs.js'
import type { NodeState } from './node-state.js'
import { branchNeeds } from './parts.js'
import { hasSay } from './problems.js'
import { failsOwnShapes } from './validating.js'

/**
 * The fields of a node that stand between it and saving, in the order of the screen. It builds no rows, so it is cheap
 * on a long form. Until the record has been validated it only counts values, and leaves the page free to open.
 */
export function unfinishedFields(node: NodeState): FieldState[] {
  const { session, term } = node
  const { graph, validator, validationTargets, recordModel } = session
  const isChecked = session.isChecked.value
  if (isChecked && session.isValid) return []
  const hasNestedTargets = isChecked && validationTargets.length > recordModel.roots.length
  const rejected = new Set(session.rejectedRows.map(row => row.field))

  const isUnfinished = (field: FieldState): boolean => {
    const { model } = field
    const values = (): Term[] => valuesAt(graph.watched, term, model.path)
    if (model.isIdentifier && !field.entries.length) return true
    if (!model.isIdentifier && model.minCount && values().length < minCountOf(field)) return true
    if (branchNeeds.ifLoaded?.unmetRequirements(field).some(result => result.blocks)) return true
    if (!isChecked) return false
    const ownShapes = model.shapes.filter(shape => hasSay(node, shape))
    if (rejected.has(field) || ownShapes.some(shape => validator.verdict(term, shape) === Verdict.Fails)) return true
    const inside = hasNestedTargets ? withNestedNodes(graph, values().filter(isResource)) : []
    return inside.some(each => !each.equals(term) && failsOwnShapes(session, each))
  }
  return node.fieldsInOrder.map(field => node.field(field)).filter(isUnfinished)
}
