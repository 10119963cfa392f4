import { html, nothing } from 'lit'
import { recordsMeeting } from '../../src/features/editing/linked-records.js'
import { modelFor } from '../../src/features/editing/nesting.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import { valueNotes } from '../../src/features/editing/parts.js'
import { rowProblems, showsProblems, type Problem } from '../../src/features/editing/problems.js'
import type { Row } from '../../src/features/editing/row.js'
import { isWellFormed } from '../../src/foundations/rdf/datatypes/index.js'
import { isLiteral } from '../../src/foundations/rdf/terms.js'
import { fieldPart, partWithTexts } from '../ui/field-parts.js'
import { iconButton } from '../ui/icons.js'
import type { FormView } from './form-view.js'
import { withoutMarkup } from './help-text.js'
import { problemMessages } from './messages.js'
import { nestedForm } from './nested-form.js'
import type { Notes } from './notes.js'
import { editValue, isClaimed, viewValue } from './values.js'

/** What a row needs to know of its field's rendering. */
export interface FieldFacts {
  name: string
  help?: string
  problems: Problem[]
  isList: boolean
  /** How many of its first rows must have a value. */
  requiredRows: number
  /** Stands at the end of the field's only row. */
  addButton: unknown
  /** The row is the field's one input, whatever other rows there are. */
  isSingle?: boolean
  remove(row: Row): void
}

interface ShownRow {
  view: FormView
  row: Row
  facts: FieldFacts
  name: string
  /** Missing where the value is an input. */
  nested?: NodeState
}

const questions = fieldPart(() => import('./questions.js'))
const reordering = fieldPart(() => import('./reordering.js'))
const notes = partWithTexts(() => import('./notes.js'))

/** Lets the user pick an existing record for a nested form, and go back. */
function linkingSwitch(view: FormView, row: Row, nested?: NodeState): unknown {
  const { session, locale } = view
  const { rule, value } = row
  if ((value && !nested?.isPristine) || !rule.allows('NamedNode') || row.field.isReadOnly) return nothing
  const model = nested?.baseModel ?? (row.isLinking ? modelFor(session, rule, undefined, row.editor) : undefined)
  if (!model) return nothing
  const hasClass = model.classes.length > 0 || rule.classes.length > 0
  if (nested && !hasClass && recordsMeeting(session, rule).next().done) return nothing
  const onClick = (): void => {
    row.setLinking(!!nested)
    void view.reveal({ node: row.field.node, field: row.field, row })
  }
  return html`<button type="button" class="quiet" @click=${onClick}>
    ${locale.t(nested ? 'chooseExisting' : 'enterNew')}
  </button>`
}

/** Nothing is fetched for shapes and data that have no notes on values. */
export function notesOf(view: FormView, row: Row, name: string): Notes | undefined {
  return valueNotes.ifLoaded || view.session.hasAnnotations ? notes.current?.notesOf(view, row, name) : undefined
}

/** A value that does not fit its field says so before the field has been touched. */
function shownProblems(row: Row): Problem[] {
  const { field, value, rule, reading } = row
  const isIllFormed = isLiteral(value) && !isWellFormed(value)
  const isMisfit = !!value && !field.model.isIdentifier && (!rule.fits(value) || isIllFormed)
  return reading.problem || isMisfit || showsProblems(field) ? rowProblems(row) : []
}

const isLocked = (row: Row): boolean => row.field.isReadOnly || row.isFixed
const hasSiblings = (row: Row, facts: FieldFacts): boolean => row.field.rows.length > 1 && !facts.isSingle

/** A field's only row is cleared by emptying its input, unless it is a card. */
function isRemovable({ row, nested, facts }: ShownRow): boolean {
  const { model } = row.field
  if (isLocked(row) || model.isIdentifier) return false
  if (hasSiblings(row, facts)) return true
  return !!nested && (!!row.value || (!model.minCount && !nested.model.keyField))
}

function rowButtons(shown: ShownRow, notesButton: unknown): unknown {
  const { view, row, name, facts } = shown
  const canMove = facts.isList && !isLocked(row) && row.field.rows.length > 1
  const handle = canMove ? reordering.current?.reorderHandle(view, row, name) : nothing
  const remove = isRemovable(shown)
    ? iconButton('cross', view.locale.t('remove', { name }), () => facts.remove(row))
    : nothing
  return html`${notesButton}${handle}${remove}${facts.addButton}`
}

function editorOf({ view, row, name, facts }: ShownRow, ownProblems: Problem[]): unknown {
  const { field, shownValue } = row
  if (isLocked(row)) return html`<span class="plain-value">${shownValue && viewValue(view, row, shownValue)}</span>`
  const problems = [...ownProblems, ...facts.problems]
  const helpId = facts.help ? ` ${field.id}-help` : ''
  return editValue(view, row, {
    label: name,
    describedBy: `${row.id}-messages ${field.id}-messages${helpId}`,
    description: [...problems.map(each => each.message), withoutMarkup(facts.help ?? '')].join(' '),
    required: field.rows.indexOf(row) < facts.requiredRows,
    invalid: problems.some(each => each.blocks),
  })
}

function rowToRead({ view, row, name, nested, facts }: ShownRow): unknown {
  const place = facts.isList ? row.field.rows.indexOf(row) + 1 : nothing
  const content = nested ? nestedForm(view, row, nested, name, nothing) : viewValue(view, row, row.value!)
  return html`<div class="value" part="value" data-place=${place}>${content}${notesOf(view, row, name)?.forms}</div>`
}

function rowToEdit(shown: ShownRow): unknown {
  const { view, row, name, nested } = shown
  const { note } = row.reading
  const problems = shownProblems(row)
  const ownNotes = notesOf(view, row, name)
  const buttons = rowButtons(shown, ownNotes?.button)
  const hasKinds = !isLocked(row) && row.field.model.rule.kinds.length > 1
  const kinds = hasKinds ? questions.current?.branchSelect(view, row, name) : nothing
  const linking = linkingSwitch(view, row, nested)
  const content = nested
    ? nestedForm(view, row, nested, name, [kinds, linking, buttons])
    : html`<div class="editor">${editorOf(shown, problems)}${kinds}${linking}</div>
        <div class="row-buttons">${buttons}</div>`
  return html`<div class="row" part="value" data-id=${row.id}>
    <div class="row-main">${content}</div>
    <div id="${row.id}-messages" aria-live="polite">
      ${problemMessages(problems)}${note && html`<p class="message note" part="message">${note}</p>`}
    </div>
    ${ownNotes?.forms}
  </div>`
}

export function renderRow(view: FormView, row: Row, facts: FieldFacts): unknown {
  row.revision.watch()
  const name = hasSiblings(row, facts) ? `${facts.name} ${row.field.rows.indexOf(row) + 1}` : facts.name
  const nested = isClaimed(view, row) ? undefined : row.nested
  const shown = { view, row, facts, name, nested }
  return view.options.readOnly ? rowToRead(shown) : rowToEdit(shown)
}
