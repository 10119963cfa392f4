// A record inside another: as a card that folds, or as the one input that stands for it.
import { html, nothing } from 'lit'
import type { FieldState } from '../../src/features/editing/field-state.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import type { Row } from '../../src/features/editing/row.js'
import { isRandomIri } from '../../src/foundations/rdf/iris.js'
import { isNamed } from '../../src/foundations/rdf/terms.js'
import { cached } from '../../src/foundations/util/collections.js'
import type { NodeModel } from '../../src/shacl/model/node-model.js'
import { modelName } from '../../src/store/definitions/names.js'
import { fieldPart } from '../ui/field-parts.js'
import { icon } from '../ui/icons.js'
import { foldingOf, type Folding } from './folding.js'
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

function cardFolding(view: FormView, row: Row, node: NodeState): Folding {
  const { value, field } = row
  // Linked records can lead on to many more, so those open only on request.
  const isFar = node.depth > (isNamed(value) ? 1 : DEEPEST_UNFOLDED)
  const mustOpen = view.revealed.value.has(node) || (view.isPrinting.value && node.depth <= DEEPEST_UNFOLDED)
  const isFoldedAtFirst = !!value && (isFar || startsFolded(view, field)) && !node.isPristine
  return foldingOf(view, row, isFoldedAtFirst, mustOpen)
}

/** A folded card must tell its record from others. An open one shows that in its fields, and may go by its kind. */
function headingOf({ session, locale }: FormView, { value, field }: Row, model: NodeModel, isOpen: boolean): string {
  const { labels } = session
  if (value && !isOpen) return labels.label(value, locale)
  const label = value && labels.text(value, 'label', locale.languages)
  const kind = model.names.length || model.classes.length ? modelName(model, labels, locale) : ''
  return label || kind || field.label(locale)
}

export function nestedForm(view: FormView, row: Row, node: NodeState, name: string, controls: unknown): unknown {
  const { session, locale } = view
  if (node.repeatsAnAncestor && row.value) {
    const remark = html`<span class="muted">(${locale.t('shownAbove')})</span>`
    return html`<span class="plain-value">${session.labels.label(row.value, locale)} ${remark}</span>${controls}`
  }
  const { keyField } = node.model
  if (keyField) return keyInputs.current?.keyInput(view, row, node, keyField, name, controls)
  return card(view, row, node, controls)
}

function card(view: FormView, row: Row, node: NodeState, controls: unknown): unknown {
  const { locale, options } = view
  const { value, field } = row
  const { isOpen, toggle } = cardFolding(view, row, node)
  const heading = headingOf(view, row, node.baseModel, isOpen)
  const hasGivenAddress = isNamed(value) && !node.namer && !isRandomIri(value.value)
  const showsId = value && (options.showIds || hasGivenAddress)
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
