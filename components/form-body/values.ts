// A row's value: as something to read, as an editor, or as a nested form.
import { html, nothing } from 'lit'
import { adding } from '../../src/graph/changeset.js'
import { rdf } from '../../src/rdf/namespaces.js'
import { isNamed, type Term } from '../../src/rdf/terms.js'
import type { FormNode } from '../../src/store/editing/form-node.js'
import type { Row } from '../../src/store/editing/row.js'
import { fieldName, modelName } from '../../src/store/texts/names.js'
import { editorsPlugin } from '../editors/index.js'
import { readerFor, textBox } from '../editors/text-box.js'
import { icon } from '../shared/icons.js'
import { renderBest, type EditorContext } from '../shared/widgets.js'
import { recordLink, viewersPlugin } from '../viewers/index.js'
import { viewTerm } from '../viewers/view-term.js'
import type { FormView } from './form-view.js'

const DEEPEST_UNFOLDED = 6
const folded = new WeakMap<Row, boolean>()

export function viewValue({ session, locale, options }: FormView, { rule }: Row, value: Term): unknown {
  const isRecord =
    options.inRecordPage &&
    options.readOnly &&
    !rule.viewer &&
    isNamed(value) &&
    session.graph.watched.object(value, rdf.type)
  return isRecord ? recordLink(value, session.labels.label(value, locale)) : viewTerm(session, rule, value, locale)
}

export function editValue(
  { session, locale }: FormView,
  row: Row,
  control: Pick<EditorContext, 'label' | 'describedBy' | 'description' | 'required' | 'invalid'>,
): unknown {
  const { rule, value } = row
  const context: EditorContext = {
    ...control,
    id: row.id,
    value,
    rule,
    row,
    locale,
    html,
    set(next, more = []) {
      if (typeof next !== 'string') return row.set(next, adding(more))
      row.type(next, readerFor(context))
      row.finish()
    },
  }
  if (row.field.model.isIdentifier) return textBox(context, { look: 'token', inputMode: 'url' })
  const { store } = session
  return renderBest(store.plugins.with(editorsPlugin).parts('editors').flat(), rule.editor, context, store)
}

/** Whether an application's widget takes over a value that would otherwise be a nested form. */
export function isClaimed({ session, options }: FormView, { rule, value }: Row): boolean {
  const [widgets, askedFor] = options.readOnly
    ? (['viewers', rule.viewer] as const)
    : (['editors', rule.editor] as const)
  const isLink = options.readOnly && isNamed(value) && /^(Label|IRI|Hyperlink|Image)Viewer$/.test(askedFor ?? '')
  return (
    isLink ||
    session.store.plugins
      .parts(widgets)
      .filter(list => list !== editorsPlugin.editors && list !== viewersPlugin.viewers)
      .flat()
      .some(widget => widget.name === askedFor)
  )
}

export function nestedForm(view: FormView, row: Row, node: FormNode, controls: unknown): unknown {
  const { session, locale, options } = view
  const { labels } = session
  const { value } = row
  const { baseModel: model } = node
  const kind = model.names.length || model.classes.length ? modelName(model, labels, locale) : ''
  const title =
    (value && labels.text(value, 'label', locale.languages)) || kind || fieldName(row.field.model, labels, locale)
  if (node.repeatsAnAncestor && value) {
    return html`<span class="plain-value"
        >${labels.label(value, locale)} <span class="muted">(${locale.t('shownAbove')})</span></span
      >${controls}`
  }
  // Linked records can lead on to many more, so those open only on request.
  const startsFolded =
    !!value && (options.collapse === 'closed' || node.depth > (isNamed(value) ? 1 : DEEPEST_UNFOLDED))
  if (!folded.has(row)) folded.set(row, startsFolded)
  if (view.revealed.value.has(node) || (view.isPrinting.value && node.depth <= DEEPEST_UNFOLDED)) folded.set(row, false)
  const isOpen = !folded.get(row)
  const toggle = (): void => {
    folded.set(row, isOpen)
    view.revealed.value = new Set()
  }
  const heading = isOpen || !value ? title : labels.label(value, locale)
  return html`<div class="card" part="nested">
    <div class="card-header">
      <button
        type="button"
        class="fold"
        tabindex=${isOpen && !options.collapse ? -1 : 0}
        aria-expanded=${isOpen}
        aria-label=${heading || locale.t('unnamed')}
        @click=${toggle}
      >
        ${icon('down')}<span>${heading}</span>
      </button>
      ${value && (options.showIds || (isNamed(value) && !node.namer && !value.value.startsWith('urn:uuid:'))) ? html`<span class="node-id" title=${value.value}>${value.value}</span>` : nothing}
      <span class="push"></span>${controls}
    </div>
    ${isOpen ? html`<shacl-form-node .view=${view} .node=${node}></shacl-form-node>` : nothing}
  </div>`
}
