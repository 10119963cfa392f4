import { html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import { isWellFormed } from '../../src/rdf/datatypes/index.js'
import { isLiteral } from '../../src/rdf/terms.js'
import type { FormNode } from '../../src/store/editing/form-node.js'
import { rowProblems, showsProblems, type Problem } from '../../src/store/editing/problems.js'
import type { Row } from '../../src/store/editing/row.js'
import { branchName } from '../../src/store/texts/names.js'
import { iconButton } from '../shared/icons.js'
import type { FormView } from './form-view.js'
import { problemMessages } from './messages.js'
import { reorderHandle } from './reordering.js'
import { editValue, isClaimed, nestedForm, viewValue } from './values.js'

/** What a row needs to know of its field's rendering. */
export interface FieldFacts {
  name: string
  help?: string
  problems: Problem[]
  isList: boolean
  remove(row: Row): void
}

const notesOpen = new WeakMap<Row, boolean>()

function branchSelect({ session, locale }: FormView, row: Row, name: string): unknown {
  const { branches } = row.field.model.rule
  if (branches.length < 2) return nothing
  const names = branches.map(branch =>
    branchName(branch, session.forms.nested(branch, undefined, session.knowledge), session.labels, locale),
  )
  const onChange = ({ target }: Event): void =>
    row.switchTo(branches[(target as HTMLSelectElement).selectedIndex], locale)
  return html`<select
    class="control branch"
    part="control"
    aria-label=${locale.t('kindOf', { name })}
    @change=${onChange}
  >
    ${branches.map((branch, index) => {
      const own = names[index] || locale.t('option', { number: index + 1 })
      const isRepeated = names.filter(each => each === own).length > 1
      return html`<option .selected=${live(branch === row.rule)}>${isRepeated ? `${own} (${index + 1})` : own}</option>`
    })}
  </select>`
}

/** Lets the user pick an existing record for a nested form, and go back. */
function linkingSwitch(view: FormView, row: Row, nested?: FormNode): unknown {
  const { session, locale } = view
  if (row.value) return nothing
  const model =
    nested?.baseModel ?? (row.isLinking ? session.forms.nested(row.rule, undefined, session.knowledge) : undefined)
  if (!model || !row.rule.allows('NamedNode') || !(model.classes.length || row.rule.classes.length)) return nothing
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
  const name = rows.length > 1 ? `${facts.name} ${rows.indexOf(row) + 1}` : facts.name
  const nested = isClaimed(view, row) ? undefined : row.nested
  const annotation = notes(view, row, name)
  if (options.readOnly) {
    return html`<div class="value" part="value" data-place=${facts.isList ? rows.indexOf(row) + 1 : nothing}>
      ${nested ? nestedForm(view, row, nested, nothing) : viewValue(view, row, value!)}${annotation.form}
    </div>`
  }

  const isMisfit =
    !!value && !model.isIdentifier && (!row.rule.fits(value) || (isLiteral(value) && !isWellFormed(value)))
  const problems = reading.problem || isMisfit || showsProblems(field) ? rowProblems(row) : []
  const isLocked = field.isReadOnly || (row.isFixed && !!value)
  const isRemovable =
    !isLocked && !model.isIdentifier && (rows.length > 1 || (nested ? !!value || !model.minCount : false))
  const buttons = html`${annotation.button}${facts.isList && !isLocked && rows.length > 1 ? reorderHandle(view, row, name) : nothing}
  ${isRemovable ? iconButton('cross', locale.t('remove', { name }), () => facts.remove(row)) : nothing}`
  const branches = isLocked ? nothing : branchSelect(view, row, name)
  const allProblems = [...problems, ...facts.problems]
  const editor = (): unknown =>
    editValue(view, row, {
      label: name,
      describedBy: `${row.id}-messages ${field.id}-messages${facts.help ? ` ${field.id}-help` : ''}`,
      description: [...allProblems.map(each => each.message), facts.help ?? ''].join(' '),
      required: rows.indexOf(row) < model.minCount,
      invalid: allProblems.some(each => each.blocks),
    })
  const content = nested
    ? nestedForm(view, row, nested, html`${branches}${linkingSwitch(view, row, nested)}${buttons}`)
    : html`<div class="editor">
          ${isLocked ? html`<span class="plain-value">${value && viewValue(view, row, value)}</span>` : editor()}${branches}${linkingSwitch(view, row)}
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
