import { html, nothing } from 'lit'
import { recordsMeeting } from '../../src/features/editing/linked-records.js'
import { modelFor } from '../../src/features/editing/nesting.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import { rowProblems, showsProblems, type Problem } from '../../src/features/editing/problems.js'
import type { Row } from '../../src/features/editing/row.js'
import { isWellFormed } from '../../src/foundations/rdf/datatypes/index.js'
import { isLiteral } from '../../src/foundations/rdf/terms.js'
import { fieldPart } from '../ui/field-parts.js'
import { iconButton } from '../ui/icons.js'
import type { FormView } from './form-view.js'
import { withoutMarkup } from './help.js'
import { problemMessages } from './messages.js'
import { nestedForm } from './nested-form.js'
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

const questions = fieldPart(() => import('./questions.js'))
const reordering = fieldPart(() => import('./reordering.js'))
const notesOpen = new WeakMap<Row, boolean>()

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

function notes(view: FormView, row: Row, name: string): { button: unknown; form: unknown } {
  const node = row.annotations
  if (!node) return { button: nothing, form: nothing }
  const isOpen = notesOpen.get(row) ?? node.isInGraph
  const toggle = (): void => {
    notesOpen.set(row, !isOpen)
    row.revision.advance()
  }
  return {
    button: iconButton('note', view.locale.t('notes', { name }), toggle),
    form: isOpen
      ? html`<div class="card notes"><shacl-form-node .view=${view} .node=${node}></shacl-form-node></div>`
      : nothing,
  }
}

export function renderRow(view: FormView, row: Row, facts: FieldFacts): unknown {
  row.revision.watch()
  const { field, value, reading } = row
  const { locale, options } = view
  const { rows, model } = field
  const hasSiblings = rows.length > 1 && !facts.isSingle
  const name = hasSiblings ? `${facts.name} ${rows.indexOf(row) + 1}` : facts.name
  const nested = isClaimed(view, row) ? undefined : row.nested
  const annotation = notes(view, row, name)
  if (options.readOnly) {
    return html`<div class="value" part="value" data-place=${facts.isList ? rows.indexOf(row) + 1 : nothing}>
      ${nested ? nestedForm(view, row, nested, name, nothing) : viewValue(view, row, value!)}${annotation.form}
    </div>`
  }

  const isMisfit =
    !!value && !model.isIdentifier && (!row.rule.fits(value) || (isLiteral(value) && !isWellFormed(value)))
  const problems = reading.problem || isMisfit || showsProblems(field) ? rowProblems(row) : []
  const isLocked = field.isReadOnly || row.isFixed
  const isRemovable =
    !isLocked &&
    !model.isIdentifier &&
    (hasSiblings || (!!nested && (!!value || (!model.minCount && !nested.model.keyField))))
  const buttons = html`${annotation.button}${facts.isList && !isLocked && rows.length > 1 ? reordering.current?.reorderHandle(view, row, name) : nothing}
  ${isRemovable ? iconButton('cross', locale.t('remove', { name }), () => facts.remove(row)) : nothing}${facts.addButton}`
  const branches = isLocked || model.rule.kinds.length < 2 ? nothing : questions.current?.branchSelect(view, row, name)
  const allProblems = [...problems, ...facts.problems]
  const editor = (): unknown =>
    editValue(view, row, {
      label: name,
      describedBy: `${row.id}-messages ${field.id}-messages${facts.help ? ` ${field.id}-help` : ''}`,
      description: [...allProblems.map(each => each.message), withoutMarkup(facts.help ?? '')].join(' '),
      required: rows.indexOf(row) < facts.requiredRows,
      invalid: allProblems.some(each => each.blocks),
    })
  const content = nested
    ? nestedForm(view, row, nested, name, html`${branches}${linkingSwitch(view, row, nested)}${buttons}`)
    : html`<div class="editor">
          ${isLocked ? html`<span class="plain-value">${row.shownValue && viewValue(view, row, row.shownValue)}</span>` : editor()}${branches}${linkingSwitch(view, row)}
        </div>
        <div class="row-buttons">${buttons}</div>`
  return html`<div class="row" part="value" data-id=${row.id}>
    <div class="row-main">${content}</div>
    <div id="${row.id}-messages" aria-live="polite">
      ${problemMessages(problems)}${reading.note && html`<p class="message note" part="message">${reading.note}</p>`}
    </div>
    ${annotation.form}
  </div>`
}
