import { termKey } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Group } from '../../shacl/model/node-model.js'
import { Validator, type Result } from '../../shacl/validation/validator.js'
import type { FieldState } from './field-state.js'
import type { NodeState } from './node-state.js'
import { fieldProblems, nodeProblems, rowProblems, type Problem } from './problems.js'
import type { Session } from './session.js'

const DEEPEST_SUMMARY = 20

/** Every problem of a record, in the order of the screen, whether or not its field has been built. */
function allProblems(node: NodeState, seen = new Set<string>()): Problem[] {
  const { session, term, model } = node
  const key = `${termKey(term)} ${model.roots.map(root => termKey(root.term))}`
  if (seen.has(key) || node.depth > DEEPEST_SUMMARY) return []
  seen.add(key)
  const holdsRejectedText = (nested: NodeState): boolean =>
    session.rejectedRows.some(({ field }) => [field.node, ...field.node.ancestors].includes(nested))
  const hasFaultyField = (nested: NodeState): boolean =>
    [...nested.baseModel.fields, ...nested.model.fields].some(field =>
      field.shapes.some(shape => session.validator.verdict(nested.term, shape)),
    )
  const isTroubled = (nested: NodeState): boolean =>
    holdsRejectedText(nested) ||
    (nested.isInGraph && hasFaultyField(nested)) ||
    nested.model.requirements.length > 0 ||
    nodeProblems(nested).length > 0 ||
    session.validationTargets.length > session.root.baseModel.roots.length
  const inFields = node.fieldsInOrder
    .map(field => node.field(field))
    .flatMap(field => [
      ...(node.isInGraph ? fieldProblems(field) : []),
      ...field.rows.flatMap(row => {
        const { nested } = row
        return [
          ...rowProblems(row),
          ...(nested && !nested.repeatsAnAncestor && isTroubled(nested) ? allProblems(nested, seen) : []),
        ]
      }),
    ])
  return [...(node.isInGraph ? nodeProblems(node) : []), ...inFields]
}

/** What stops saving: in the whole record, or in one group of its fields. */
export function blockingProblems(session: Session, group?: Group): Problem[] {
  const outermostField = ({ node, field }: Problem): FieldState | undefined =>
    [node, ...node.ancestors].findLast(each => each.attachment.row)?.attachment.row?.field ?? field
  return allProblems(session.root).filter(
    each => each.blocks && (!group || group.fields.includes(outermostField(each)?.model as FieldModel)),
  )
}

/** Whether the record is invalid only for faults that it had before it was opened. */
export function hasOnlyOldFaults(session: Session): boolean {
  if (session.isNew || session.rejectedRows.length) return false
  const { graph, models, validationTargets } = session
  const faults = (validator: Validator): Set<string> => {
    const results = new Set(validationTargets.flatMap(target => validator.results(...target)))
    for (const result of results)
      for (const cause of result.causes ?? []) for (const each of validator.results(...cause)) results.add(each)
    const keyOf = ({ focus, shape, rule, value }: Result): string =>
      [rule.name, ...[focus, shape.term, value ?? focus].map(termKey)].join()
    return new Set(
      [...results]
        .filter(each => each.blocks && (validator === session.validator || graph.base.describes(each.focus)))
        .map(keyOf),
    )
  }
  const before = faults(new Validator(graph.base, models.shapes.background, models.options.idProperty))
  return [...faults(session.validator)].every(fault => before.has(fault))
}
