// The ways to give a field another value.
import { html, nothing } from 'lit'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { factsOf } from '../../src/features/presentation/arrangement.js'
import { isLiteral, sameTerm, type Term } from '../../src/foundations/rdf/terms.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import { icon } from '../ui/icons.js'
import type { FormView } from './form-view.js'

const wizards = new LazyPart(() => import('./wizard-buttons.js'))

/** Undefined where the config offers no wizard, or the form has no place for one. */
export const wizardButtonsFor = ({ session, options }: FormView): typeof wizards.current =>
  session.store.definitions.config.wizard_editor_selection && !options.bare ? wizards.current : undefined

/** While an input is still empty, there is no need for another. */
const offersMore = (field: FieldState): boolean =>
  field.canAdd &&
  !field.hasChips &&
  field.rows.every(row => row.shownValue || row.typed || (row.nested && !row.nested.model.keyField))

const addRow = (view: FormView, field: FieldState): void =>
  void view.reveal({ node: field.node, field, row: field.add() })

/** Many shapes leave out sh:maxCount by oversight. Where nothing else suggests several values, "Add" keeps small. */
function likelihoodOfMore({ model, rows, session, isList }: FieldState): 'likely' | 'possible' | 'rare' {
  if (rows.length !== 1 || isList || model.maxCount < Infinity || model.minCount > 1) return 'likely'
  const [{ value, nested, rule }] = rows
  const facts = factsOf(model, session.store.definitions.known)
  if (isLiteral(value) && value.language) return 'possible'
  if (facts) return facts.single ? 'rare' : 'likely'
  return nested || rule.classes.length || rule.options ? 'likely' : 'possible'
}

/** The small form of "Add", which stands at the end of a field's only row. */
export function addIcon(view: FormView, field: FieldState, name: string): unknown {
  const likelihood = offersMore(field) && likelihoodOfMore(field)
  if (!likelihood || likelihood === 'likely') return nothing
  const label = view.locale.t('addNamed', { name })
  // Whoever types a first value and presses Tab is on their way to the next field.
  const isSkipped = !field.rows[0].shownValue
  return html`<button
    type="button"
    tabindex=${isSkipped ? -1 : nothing}
    class="icon-button ${likelihood}"
    part="add-button"
    aria-label=${label}
    title=${label}
    @click=${() => addRow(view, field)}
  >
    ${icon('plus')}
  </button>`
}

export function fieldButtons(view: FormView, field: FieldState, name: string): unknown {
  const { locale } = view
  const { model, session, node, rows } = field
  if (field.isReadOnly)
    return rows.length ? nothing : html`<span class="plain-value muted">${locale.t('notSet')}</span>`
  const button = (text: string, label: string, onClick: () => void): unknown =>
    html`<button type="button" class="quiet add" part="add-button" aria-label=${label} @click=${onClick}>
      ${icon('plus')}${text}
    </button>`
  const addValue = (value: Term): void => {
    const free = field.rows.find(row => !row.value && !row.nested)
    const inTheWay = field.canAdd ? undefined : field.rows.find(row => !row.isFixed)
    const row = free ?? inTheWay ?? field.add()
    row.set(value)
  }
  const missing = node.isInGraph ? model.fixedValues.filter(fixed => !rows.some(row => sameTerm(row.value, fixed))) : []
  const buttons = missing.map(value => {
    const text = locale.t('addNamed', { name: session.labels.optionLabel(value, locale) })
    return button(text, text, () => addValue(value))
  })
  // An empty form that is required may need nothing but the values that it shows.
  const waiting =
    model.minCount && node.isInGraph
      ? rows.find(row => !row.value && row.nested?.model.fields.some(each => each.presets.length))
      : undefined
  if (waiting) buttons.push(button(locale.t('useAsShown'), locale.t('useAsShown'), () => waiting.enter()))
  if (offersMore(field) && likelihoodOfMore(field) === 'likely')
    buttons.push(button(locale.t('add'), locale.t('addNamed', { name }), () => addRow(view, field)))
  buttons.push(...(wizardButtonsFor(view)?.fieldWizardButtons(view, field, addValue) ?? []))
  return buttons.length ? html`<div class="field-buttons actions">${buttons}</div>` : nothing
}
