import { termKey } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Group } from '../../shacl/model/node-model.js'
import type { FieldState } from './field-state.js'
import type { NodeState } from './node-state.js'
import { valueNotes } from './parts.js'
import { fieldProblems, nodeProblems, reportOf, rowProblems, type Problem } from './problems.js'
import type { ServerProblem, Session } from './session.js'

const DEEPEST_SUMMARY = 20

function isTroubled(nested: NodeState): boolean {
  const { session, baseModel, model, term } = nested
  const marked = [
    ...session.rejectedRows.map(row => row.field),
    ...session.serverProblems.value.flatMap(each => each.field ?? []),
  ]
  const hasFaultyField = (): boolean =>
    [...baseModel.fields, ...model.fields].some(field =>
      field.shapes.some(shape => session.validator.verdict(term, shape)),
    )
  return (
    marked.some(({ node }) => [node, ...node.ancestors].includes(nested)) ||
    (nested.isInGraph && hasFaultyField()) ||
    model.requirements.length > 0 ||
    nodeProblems(nested).length > 0 ||
    session.validationTargets.length > session.root.baseModel.roots.length
  )
}

/** Every problem of a record, in the order of the screen, whether or not its field has been built. */
function allProblems(node: NodeState, seen = new Set<string>()): Problem[] {
  const { term, model } = node
  const key = `${termKey(term)} ${model.roots.map(root => termKey(root.term))}`
  if (seen.has(key) || node.depth > DEEPEST_SUMMARY) return []
  seen.add(key)
  const inFields = node.fieldsInOrder.flatMap(field => problemsInside(node.field(field), seen))
  return [...(node.isInGraph ? nodeProblems(node) : []), ...inFields]
}

/** The problems of a field, of its values, and of the records nested in it. */
export function problemsInside(field: FieldState, seen = new Set<string>()): Problem[] {
  const own = fieldProblems(field).filter(each => field.node.isInGraph || each.isRefusal)
  const ofRows = field.rows.flatMap(row => {
    const { nested } = row
    const isOpened = nested && !nested.repeatsAnAncestor && isTroubled(nested)
    const annotations = row.value && valueNotes.ifLoaded?.annotationsOf(row)
    return [
      ...rowProblems(row),
      ...(isOpened ? allProblems(nested, seen) : []),
      ...(annotations && !annotations.isReadOnly ? problemsInside(annotations, seen) : []),
    ]
  })
  return [...own, ...ofRows]
}

/** False where a fault lies only under a shape that this form does not show. */
export const showsFault = ({ root }: Session): boolean => allProblems(root).some(each => each.blocks)

/** A fault that no field shows, such as one in a record made along the way, is still named. */
export function everyProblem(session: Session): Problem[] {
  const { root, labels, locale } = session
  const general = session.serverProblems.value.filter(each => !each.predicate)
  const placed = allProblems(root)
  const isExplained = session.isValid || placed.some(each => each.blocks && !each.isRefusal)
  const unplaced = (isExplained ? [] : reportOf(session).results).map(({ focusNode, message }) => ({
    message: `${labels.label(focusNode, locale)}: ${message}`,
  }))
  const atRoot = ({ message, isWarning }: ServerProblem): Problem => ({ node: root, message, blocks: !isWarning })
  return [...[...general, ...unplaced].map(atRoot), ...placed]
}

/** The field of the record itself that a place is in. */
export const outermostField = ({ node, field }: { node: NodeState; field?: FieldState }): FieldState | undefined =>
  [node, ...node.ancestors].findLast(each => each.attachment.row)?.attachment.row?.field ?? field

/** What stops saving: in the whole record, or in one group of its fields. */
export function blockingProblems(session: Session, group?: Group): Problem[] {
  return everyProblem(session).filter(
    each => each.blocks && (!group || group.fields.includes(outermostField(each)?.model as FieldModel)),
  )
}
