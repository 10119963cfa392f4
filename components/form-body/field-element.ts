import { html, nothing } from 'lit'
import { property } from 'lit/decorators.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { minCountOf, needOf, type Need } from '../../src/features/editing/needs.js'
import { fieldProblems, showsProblems } from '../../src/features/editing/problems.js'
import type { Row } from '../../src/features/editing/row.js'
import { nameOf } from '../../src/features/handles/places.js'
import { shapeVariables } from '../../src/features/queries/shape-variables.js'
import { rendered } from '../base/rendered.js'
import { WatchingElement } from '../base/watching-element.js'
import { fieldPart } from '../ui/field-parts.js'
import { lazyList } from './chunk.js'
import { derivedValues } from './derived-part.js'
import { addIcon, fieldButtons } from './field-buttons.js'
import { focusInside, type FormView } from './form-view.js'
import { renderHelp } from './help.js'
import { problemMessages } from './messages.js'
import { startsFolded } from './nested-form.js'
import { renderRow, type FieldFacts } from './row.js'

const chips = fieldPart(() => import('./chips.js'))
const tables = fieldPart(() => import('./value-table.js'))

const MOST_NAMED_IN_A_MARK = 2
const ROW_HEIGHT_EM = 2.8

/** One field of a form: its label, its values and their problems. */
export class FieldElement extends WatchingElement {
  @property({ attribute: false }) view!: FormView
  @property({ attribute: false }) field!: FieldState
  /** Set where the field is all that is shown of its record. It then goes by this name, and has no label of its own. */
  @property({ attribute: false }) standsFor?: string
  /** Renders the page's own control, with its messages, in place of the values. */
  @property({ attribute: false }) control?: (facts: FieldFacts) => unknown

  protected override render(): unknown {
    const { view, field, standsFor } = this
    const { id } = field
    const { readOnly } = view.options
    const rows = readOnly ? field.rows.filter(row => row.value) : field.rows
    const need = readOnly || field.isReadOnly ? undefined : needOf(field)
    const facts = this.facts(need)
    const { name } = facts
    const report = this.control?.(facts) ?? this.renderReport(name)
    const hasButtons = !readOnly && !report && !standsFor
    const values = html`<div class="values">
      ${report ?? this.renderValues(rows, facts)}${derivedValues(view, field)}${hasButtons ? fieldButtons(view, field, name) : nothing}
      <div id="${id}-messages" aria-live="polite">${problemMessages(facts.problems)}</div>
      ${renderHelp(view, facts.help, `${id}-help`)}
    </div>`
    if (standsFor) return html`<div data-id=${id} @focusout=${this.onFocusOut}>${values}</div>`

    const nested = rows[0]?.nested
    return html`<div
      class="field ${nested && !nested.model.keyField ? 'has-cards' : ''}"
      part="field field-${nameOf(field).replace(/[^\p{L}\p{N}_-]/gu, '-')}"
      role="group"
      aria-labelledby="${id}-label"
      data-id=${id}
      @focusout=${this.onFocusOut}
    >
      <div
        class="label"
        part="label"
        @click=${() => readOnly || focusInside(this.querySelector('.row') ?? (this.control && this))}
      >
        <span id="${id}-label" dir="auto">${name}</span> ${need && this.renderMark(need)}
      </div>
      ${values}
    </div>`
  }

  private facts(need?: Need): FieldFacts {
    const { view, field, standsFor } = this
    const { model, node } = field
    const { locale, options } = view
    const name = standsFor ?? field.label(locale)
    const isOrdinary = !options.readOnly && !standsFor
    return {
      name,
      help: isOrdinary ? node.presentation.help(model, locale) : undefined,
      problems: !options.readOnly && showsProblems(field) ? fieldProblems(field) : [],
      isList: field.isList,
      requiredRows: this.requiredRows(need),
      addButton: isOrdinary ? addIcon(view, field, name) : nothing,
      remove: row => void this.removeRow(row),
    }
  }

  private requiredRows(need?: Need): number {
    const { field, standsFor } = this
    const { isInGraph, attachment } = field.node
    const isOptionalRecord = standsFor && !isInGraph && !attachment.row?.field.model.minCount
    const isRequired = need?.level === 'required' && !need.others && !isOptionalRecord
    return isRequired ? Math.max(minCountOf(field), 1) : 0
  }

  private renderMark({ level, others }: Need): unknown {
    const { locale } = this.view
    const names = others?.map(field => this.field.node.presentation.label(field, locale))
    const spelledOut = names ? locale.t('thisOr', { names: locale.either([...new Set(names)]) }) : locale.t(level)
    const isLong = !!names && names.length > MOST_NAMED_IN_A_MARK
    const text = isLong ? locale.t('oneOfMany', { count: names.length + 1 }) : spelledOut
    return html`<span class="mark ${level}" title=${isLong ? spelledOut : nothing}>${text}</span>`
  }

  private renderValues(rows: Row[], facts: FieldFacts): unknown {
    const { view, field } = this
    const { readOnly } = view.options
    if (!readOnly && field.hasChips && rows.length) return chips.current?.renderChips(view, field, facts)
    const table = readOnly && field.model.rule.viewer === 'ValueTableViewer' && tables.current?.valueTable(view, rows)
    if (table) return table
    const model = rows[0]?.nested?.baseModel
    const isTall = model && !model.keyField && !startsFolded(view, field)
    const height = isTall ? 3 + 3.5 * Math.min(model.fields.length, 8) : ROW_HEIGHT_EM
    return lazyList({ view, holds: 'rows', items: rows, height, render: row => renderRow(view, row, facts) })
  }

  private renderReport(name: string): unknown {
    const { model, session, node } = this.field
    const { query, hideHeader, hideFooter } = model.valueQuery ?? {}
    return (
      query &&
      html`<sparql-table
        label=${name}
        .query=${query}
        .variables=${shapeVariables(node.term, session.subject, node.graph)}
        .givenWorkspace=${session}
        ?hide-header=${hideHeader}
        ?hide-footer=${hideFooter}
      ></sparql-table>`
    )
  }

  /** The focus goes to the row that takes its place, else to the one before, else to the add button. */
  private async removeRow(row: Row): Promise<void> {
    const { view, field } = this
    const index = field.rows.indexOf(row)
    field.remove(row)
    const next = field.rows[index] ?? field.rows.at(-1)
    if (next) return view.reveal({ node: field.node, field, row: next })
    await rendered(this)
    if (!focusInside(this)) focusInside(view.root)
  }

  private onFocusOut({ relatedTarget, target }: FocusEvent): void {
    const field = (target as Element).closest('shacl-form-field')
    if (field === this && !this.contains(relatedTarget as Node)) queueMicrotask(() => this.field.touch())
  }
}
