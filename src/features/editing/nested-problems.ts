// The problems of a node or a field, with those of all that is nested in it.
import { termKey } from '../../foundations/rdf/terms.js'
import type { FieldState } from './field-state.js'
import type { NodeState } from './node-state.js'
import { valueNotes } from './parts.js'
import { fieldProblems, nodeProblems, rowProblems, type Problem } from './problems.js'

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
export function allProblems(node: NodeState, seen = new Set<string>()): Problem[] {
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
