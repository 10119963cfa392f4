// Choosing another branch of an sh:or, for a value or for a node. Each switch is one undo step.
import { batch } from '@preact/signals-core'
import { compose, noChanges, type Changeset } from '../../foundations/graph/changeset.js'
import type { SideEffect } from '../../foundations/graph/draft.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { isLiteral, quad, sameTerm, termKey, type Term } from '../../foundations/rdf/terms.js'
import type { Choice } from '../../shacl/model/choices.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { PathAccess, type Entry } from '../../shacl/shapes/path-access.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { modelFor } from './nesting.js'
import { classesFor } from './new-records.js'
import type { NodeChoices } from './node-choices.js'
import type { NodeState } from './node-state.js'
import { hasPresets } from './presets.js'
import { readerOf } from './readers.js'
import type { Row } from './row.js'
import type { Session } from './session.js'
import { swapPresets, type Form } from './swapping.js'

const lastSwitches = new WeakMap<Session, { choice: unknown; activity: number }>()

/** Several switches in a row all start from what was there before the first, so browsing the kinds loses nothing. */
function switching(session: Session, choice: unknown, change: () => void): void {
  const { graph, activity } = session
  const last = lastSwitches.get(session)
  batch(() => {
    const followsAnother = last && last.choice === choice && last.activity === activity.watch()
    const hasUndone = followsAnother && graph.undo()
    if (hasUndone) session.announceEdit()
    const before = graph.edits.watch()
    change()
    if (graph.edits.watch() === before) lastSwitches.delete(session)
    else lastSwitches.set(session, { choice, activity: activity.watch() })
  })
}

const takes = ({ rule }: FieldModel, value: Term): boolean =>
  (rule.branches.length ? rule.branches : [rule]).some(each => each.fits(value))

/** The changes that fit a node to another branch: what only the old fields have a place for goes. */
function reshaping(node: NodeState, to: Form, oldClasses: Term[] = node.classes): Changeset {
  const { session, term, model } = node
  const removals = model.fields.flatMap(field => {
    const heirs = to.fields.filter(each => each.pathKey === field.pathKey)
    const hasNoPlace = ({ value }: Entry): boolean =>
      !heirs.length || (!field.isList && takes(field, value) && !heirs.some(heir => takes(heir, value)))
    const access = new PathAccess(session.graph, term, field.path)
    const dropped = field.isReadOnly ? [] : access.read().filter(hasNoPlace)
    return dropped.map(entry => access.remove(entry))
  })
  return compose(...removals, swapPresets(node, { fields: model.fields, classes: oldClasses }, to))
}

/** The value that a row has in another branch, and what must change in its nested node for that. */
function carryOver(row: Row, branch: ValueRule, model?: NodeModel): { kept?: Term; reshaped: Changeset } {
  const { value, nested, field } = row
  if (value && nested && model && branch.allows(value.termType)) {
    const classes = classesFor(field.session.knowledge, model, branch)
    return { kept: value, reshaped: reshaping(nested, { fields: model.fields, classes }) }
  }
  const fitsAsItIs = value && !nested && !model && branch.fits(value)
  return { kept: fitsAsItIs ? value : undefined, reshaped: noChanges() }
}

/** The choice may be all that there is to say, as in "paid in cash". */
function enterPresets(row: Row, hadValue: boolean, { undo }: SideEffect): void {
  const { nested, field } = row
  if (!nested || row.entry || !hasPresets(nested)) return
  if (hadValue) field.session.graph.amend(nested.entering())
  else field.session.edit(nested.entering(), { redo: () => undefined, undo })
}

const textIn = ({ typed, value }: Row): string => typed?.text ?? (isLiteral(value) ? value.value : '')

function convert(row: Row, branch: ValueRule): void {
  const { value, field, rule: previous } = row
  const { session } = field
  const text = textIn(row)
  const model = modelFor(session, branch, undefined, field.editorFor(branch))
  const read = !model && branch.allows('Literal') && !branch.options ? readerOf(row, { rule: branch }) : undefined
  const { kept, reshaped } = carryOver(row, branch, model)
  const next = kept ?? read?.(text).value
  const sideEffect: SideEffect = { redo: () => row.showAs(branch, next), undo: () => row.showAs(previous, value) }
  if (value ?? next)
    session.edit(compose(sameTerm(next, value) ? noChanges() : row.changesFor(next), reshaped), sideEffect)
  else batch(sideEffect.redo)
  enterPresets(row, !!value, sideEffect)
  if (!read || next || !text) return
  row.type(text, read)
  row.finish()
}

/** Values that both branches have a place for are kept. */
export function switchValue(row: Row, branch: ValueRule): void {
  switching(row.field.session, row, () => {
    row.field.catchUp()
    if (!branch.variants.includes(row.rule)) convert(row, branch)
  })
}

function showBranch({ selections, revision }: NodeChoices, choice: Choice, branch: Shape): void {
  selections.set(termKey(choice.list), branch)
  revision.advance()
}

/** The model as it would be with another branch, and without the fields of the others. */
function modelWith(choices: NodeChoices, choice: Choice, branch: Shape): NodeModel {
  const previous = choices.selected(choice)
  choices.selections.set(termKey(choice.list), branch)
  const model = choices.model(false)
  choices.selections.set(termKey(choice.list), previous)
  return model
}

function reshape(node: NodeState, choice: Choice, branch: Shape): void {
  const { choices, session, model: before } = node
  const previous = choices.selected(choice)
  const sideEffect = {
    redo: () => showBranch(choices, choice, branch),
    undo: () => showBranch(choices, choice, previous),
  }
  if (!node.isInGraph) {
    sideEffect.redo()
    if (hasPresets(node)) session.edit(node.entering(), sideEffect)
    return
  }
  const after = modelWith(choices, choice, branch)
  const others = before.fields.filter(
    field => !choice.branches.some(each => choices.fieldsOf(each).some(own => own.key === field.key)),
  )
  // A field that the new branch shares is already among its fields, without the old branch's presets.
  const kept = others.filter(field => !after.fields.some(each => each.key === field.key))
  const classesOf = (shape: Shape): Term[] => choices.classesOf(session.models.of([shape]))
  const oldClasses = choices.lacksClass(previous) ? [] : classesOf(previous)
  session.edit(
    reshaping(node, { fields: [...after.fields, ...kept], classes: classesOf(branch) }, oldClasses),
    sideEffect,
  )
}

/** Values that the new branch has no field for are removed. */
export function switchNode(node: NodeState, choice: Choice, branch: Shape): void {
  const { choices, session, term } = node
  switching(session, `${termKey(term)} ${termKey(choice.list)}`, () => {
    if (branch !== choices.selected(choice) || choices.lacksClass(branch)) reshape(node, choice, branch)
  })
}

/** Gives a new node one of its `classOptions`, or none. */
export function chooseClass(node: NodeState, type: Term | undefined): void {
  const { session, term, graph, classOptions } = node
  const others = classOptions.filter(each => !each.equals(type)).map(each => quad(term, rdf.type, each, graph))
  const chosen = type ? [quad(term, rdf.type, type, graph)] : []
  session.edit(compose(node.entering(), { removed: others, added: chosen }))
}
