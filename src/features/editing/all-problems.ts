import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Group } from '../../shacl/model/node-model.js'
import type { FieldState } from './field-state.js'
import { allProblems } from './nested-problems.js'
import type { NodeState } from './node-state.js'
import { reportOf, type Problem } from './problems.js'
import type { ServerProblem, Session } from './session.js'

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
