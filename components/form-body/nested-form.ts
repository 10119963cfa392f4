// A record inside another: as a card that folds, or as the one input that stands for it.
import { html, nothing } from 'lit'
import type { FieldState } from '../../src/features/editing/field-state.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import type { Row } from '../../src/features/editing/row.js'
import { isNamed } from '../../src/foundations/rdf/terms.js'
import { cached } from '../../src/foundations/util/collections.js'
import { modelName } from '../../src/store/definitions/names.js'
import { fieldPart } from '../ui/field-parts.js'
import { icon } from '../ui/icons.js'
import { foldingOf } from './folding.js'
import type { FormView } from './form-view.js'

const DEEPEST_UNFOLDED = 6
const MOST_UNFOLDED = 3
const keyInputs = fieldPart(() => import('./key-input.js'))
const crowded = new WeakMap<FieldState, boolean>()

/** Whether a field's records start as one line each. It is settled when the field is first shown. */
export function startsFolded({ options }: FormView, field: FieldState): boolean {
  if (options.collapse) return options.collapse === 'closed'
  return cached(crowded, field, () => field.rows.filter(row => row.value).length > MOST_UNFOLDED)
}

export function nestedForm(view: FormView, row: Row, node: NodeState, name: string, controls: unknown): unknown {
  const { session, locale, options } = view
  const { labels } = session
  const { value, field } = row
  if (node.repeatsAnAncestor && value) {
    return html`<span class="plain-value"
        >${labels.label(value, locale)} <span class="muted">(${locale.t('shownAbove')})</span></span
      >${controls}`
  }
  const { keyField } = node.model
  if (keyField) return keyInputs.current?.keyInput(view, row, node, keyField, name, controls)

  // Linked records can lead on to many more, so those open only on request.
  const isFar = node.depth > (isNamed(value) ? 1 : DEEPEST_UNFOLDED)
  const mustOpen = view.revealed.value.has(node) || (view.isPrinting.value && node.depth <= DEEPEST_UNFOLDED)
  const isFoldedAtFirst = !!value && (isFar || startsFolded(view, field)) && !node.isPristine
  const { isOpen, toggle } = foldingOf(view, row, isFoldedAtFirst, mustOpen)
  const { baseModel: model } = node
  const kind = model.names.length || model.classes.length ? modelName(model, labels, locale) : ''
  const title = (value && labels.text(value, 'label', locale.languages)) || kind || field.label(locale)
  const heading = isOpen || !value ? title : labels.label(value, locale)
  const showsId = value && (options.showIds || (isNamed(value) && !node.namer && !value.value.startsWith('urn:uuid:')))
  return html`<div class="card" part="nested">
    <div class="card-header">
      <button
        type="button"
        class="fold"
        tabindex=${isOpen && !options.collapse && !startsFolded(view, field) ? -1 : 0}
        aria-expanded=${isOpen}
        aria-label=${heading || locale.t('unnamed')}
        @click=${toggle}
      >
        ${icon('down')}<span>${heading}</span>
      </button>
      ${showsId ? html`<span class="node-id" title=${value.value}>${value.value}</span>` : nothing}
      <span class="push"></span>${controls}
    </div>
    ${isOpen ? html`<shacl-form-node .view=${view} .node=${node}></shacl-form-node>` : nothing}
  </div>`
}
