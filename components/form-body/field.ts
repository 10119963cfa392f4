import { html, nothing } from 'lit'
import { property } from 'lit/decorators.js'
import { bestText } from '../../src/rdf/languages.js'
import { rdf } from '../../src/rdf/namespaces.js'
import { sameTerm, type Term } from '../../src/rdf/terms.js'
import { namingStep } from '../../src/shapes/path.js'
import type { FormField } from '../../src/store/editing/form-field.js'
import { fieldProblems, showsProblems } from '../../src/store/editing/problems.js'
import type { Row } from '../../src/store/editing/row.js'
import { fieldName } from '../../src/store/texts/names.js'
import { icon } from '../shared/icons.js'
import { PartElement, rendered } from '../shared/watching-element.js'
import { lazyList } from './chunk.js'
import { focusInside, type FormView } from './form-view.js'
import { problemMessages } from './messages.js'
import { renderRow, type FieldFacts } from './row.js'
import { valueTable } from './value-table.js'
import { wizardButtons } from './wizard-buttons.js'
import { shapeVariables } from '../../src/store/queries/shape-variables.js'
import '../sparql-table/index.js'

/** One field of a form: its label, its values and their problems. */
export class FormFieldElement extends PartElement {
  @property({ attribute: false }) view!: FormView
  @property({ attribute: false }) field!: FormField

  protected override render(): unknown {
    const { view, field } = this
    const { model, session, id } = field
    const { locale, options } = view
    const rows = options.readOnly ? field.rows.filter(row => row.value) : field.rows
    const name = fieldName(model, session.labels, locale)
    const help = options.readOnly ? undefined : this.help
    const problems = !options.readOnly && showsProblems(field) ? fieldProblems(field) : []
    const facts: FieldFacts = { name, help, problems, isList: field.isList, remove: row => void this.removeRow(row) }
    const nested = rows[0]?.nested
    const height = nested ? 3 + 3.5 * Math.min(nested.baseModel.fields.length, 8) : 2.8
    const report = this.renderReport(name)
    const values =
      report ??
      ((options.readOnly && model.rule.viewer === 'ValueTableViewer' && valueTable(view, rows)) ||
        lazyList({ view, holds: 'rows', items: rows, height, render: row => renderRow(view, row, facts) }))
    const mark =
      options.readOnly || field.isReadOnly
        ? undefined
        : model.minCount
          ? 'required'
          : model.isRecommended
            ? 'recommended'
            : undefined

    return html`<div
      class="field ${nested ? 'has-cards' : ''}"
      part="field"
      role="group"
      aria-labelledby="${id}-label"
      data-id=${id}
      @focusout=${this.onFocusOut}
    >
      <div class="label" part="label" @click=${() => options.readOnly || focusInside(this.querySelector('.row'))}>
        <span id="${id}-label" dir="auto">${name}</span
        >${mark && html` <span class="mark ${mark}">${locale.t(mark)}</span>`}
      </div>
      <div class="values">
        ${values}${options.readOnly || report ? nothing : this.renderButtons(name, rows)}
        <div id="${id}-messages" aria-live="polite">${problemMessages(problems)}</div>
        ${help && html`<p id="${id}-help" class="help" part="help" dir="auto">${help}</p>`}
      </div>
    </div>`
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
        .workspace=${session}
        ?hide-header=${hideHeader}
        ?hide-footer=${hideFooter}
      ></sparql-table>`
    )
  }

  private get help(): string | undefined {
    const { model, session } = this.field
    const { languages } = this.view.locale
    return (
      bestText(model.descriptions, languages) ??
      (model.names.length ? undefined : session.labels.text(namingStep(model.path).predicate, 'description', languages))
    )
  }

  private renderButtons(name: string, rows: Row[]): unknown {
    const { view, field } = this
    const { locale } = view
    const { model, session, node } = field
    if (field.isReadOnly)
      return rows.length ? nothing : html`<span class="plain-value muted">${locale.t('notSet')}</span>`
    const button = (text: string, label: string, onClick: () => void): unknown =>
      html`<button type="button" class="quiet add" part="add-button" aria-label=${label} @click=${onClick}>
        ${icon('plus')}${text}
      </button>`
    const addValue = (value: Term): void =>
      (field.rows.find(row => !row.value && !row.nested) ?? field.add()).set(value)
    const missing = node.isInGraph
      ? model.fixedValues.filter(fixed => !rows.some(row => sameTerm(row.value, fixed)))
      : []
    // While an input is still empty, there is no need for another.
    const offersMore = field.canAdd && rows.every(row => row.value || row.typed || row.nested)
    const buttons = [
      ...missing.map(value => {
        const text = locale.t('addNamed', { name: session.labels.label(value, locale) })
        return button(text, text, () => addValue(value))
      }),
      ...(offersMore
        ? [
            button(
              locale.t('add'),
              locale.t('addNamed', { name }),
              () => void view.reveal({ node, field, row: field.add() }),
            ),
          ]
        : []),
      ...(view.options.bare ? [] : this.renderWizards(addValue)),
    ]
    return buttons.length ? html`<div class="field-buttons actions">${buttons}</div>` : nothing
  }

  private renderWizards(addValue: (value: Term) => void): unknown[] {
    const { view, field } = this
    const { model, session, node } = field
    if (!session.store.setup.config.wizard_editor_selection) return []
    const classes = node.isInGraph ? session.graph.watched.objects(node.term, rdf.type) : []
    const hasRoom = field.entries.length < model.maxCount
    return [
      ...wizardButtons(view, classes, namingStep(model.path).predicate, { subject: () => node.term }),
      ...(hasRoom
        ? [model.rule, ...model.rule.branches].flatMap(({ classes: linked }) =>
            wizardButtons(view, linked, '_class', { type: linked[0], onSaved: addValue }),
          )
        : []),
    ]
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
