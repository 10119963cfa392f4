// A long form starts with the fields that matter, and offers the others by name.
import { untracked } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { literal } from '../../src/rdf/terms.js'
import { valuesAt } from '../../src/shapes/path.js'
import type { FormField } from '../../src/store/editing/form-field.js'
import type { FormNode } from '../../src/store/editing/form-node.js'
import { needOf } from '../../src/store/editing/needs.js'
import { fieldProblems } from '../../src/store/editing/problems.js'
import { bestMatches, searchable } from '../../src/store/search/matching.js'
import type { OptionSource } from '../../src/store/search/options.js'
import type { InstanceSelect } from '../instance-select/instance-select.js'
import { useShoelace } from '../shared/shoelace.js'
import type { FormView } from './form-view.js'
import { withoutMarkup } from './help.js'

export const LONGEST_SHORT_FORM = 15
const FEWEST_SHOWN = 3

function isFilled(field: FormField): boolean {
  const { model, node, session } = field
  const isPlain = !model.isIdentifier && node.model.sharingPath(model).length < 2
  // Only an empty field is watched, so that an edit does not render the whole node again.
  return (isPlain && valuesAt(session.graph, node.term, model.path).length > 0) || field.entries.length > 0
}

/** The fields of a node that are on screen, and those that wait behind "Add field". */
export function sortFields(
  view: FormView,
  node: FormNode,
): { shown: Set<FormField>; waiting: FormField[]; isLong: boolean } {
  const isShown = (field: FormField): boolean => !field.isHidden || (view.revealed.value && view.unhidden.has(field))
  const fields = node.fieldsInOrder.map(field => node.field(field)).filter(isShown)
  if (view.options.readOnly)
    return {
      shown: new Set(fields.filter(field => field.entries.length || field.model.valueQuery)),
      waiting: [],
      isLong: false,
    }
  if (fields.length <= LONGEST_SHORT_FORM) return { shown: new Set(fields), waiting: [], isLong: false }

  const isDue = (field: FormField): boolean => {
    const { model } = field
    if (
      isFilled(field) ||
      needOf(field) ||
      (model.presets.length && !node.isInGraph) ||
      node.presentation.isProminent(model)
    )
      return true
    return (
      view.revealed.value.has(field) ||
      field.isTouched ||
      (node.session.isAttempted.value && fieldProblems(field).length > 0)
    )
  }
  for (const field of fields) if (!view.shown.has(field) && isDue(field)) view.shown.add(field)
  if (!fields.some(field => view.shown.has(field)))
    for (const field of fields.slice(0, FEWEST_SHOWN)) view.shown.add(field)
  const waiting = fields.filter(field => !view.shown.has(field) && !field.isReadOnly)
  const showsAll = view.showsAllFields.value
  return {
    shown: new Set(showsAll ? fields : fields.filter(field => view.shown.has(field))),
    waiting: showsAll ? [] : waiting,
    isLong: waiting.length > 0,
  }
}

export function optionalFieldsBar(view: FormView, node: FormNode, waiting: FormField[]): unknown {
  const { session, locale } = view
  const source: OptionSource = async ({ text, offset, limit }) => {
    const entries = untracked(() =>
      waiting.map(({ id, model }) => {
        const [label, description] = [
          node.presentation.label(model, locale),
          withoutMarkup(node.presentation.help(model, locale) ?? '') || undefined,
        ]
        return { value: literal(id), label, description, ...searchable(label, description, model.pathKey) }
      }),
    )
    const matches = bestMatches(entries, text)
    return { options: matches.slice(offset, offset + limit), total: matches.length }
  }
  const onPick = (event: Event): void => {
    const select = event.target as InstanceSelect
    const field = waiting.find(each => each.id === select.terms[0]?.value)
    event.stopPropagation()
    select.terms = []
    if (field) void view.reveal({ node, field, row: field.rows[0] ?? field.add() })
  }
  const onSwitch = (event: Event): void => {
    event.stopPropagation()
    view.showsAllFields.value = (event.target as HTMLInputElement).checked
  }
  if (!node.depth) view.waitFor('switch', () => useShoelace('switch'))
  const label = locale.t('addField')
  return html`<div class="optional-fields actions" part="optional-fields">
    ${waiting.length ? html`<instance-select hide-label no-create label=${label} placeholder="${label}…" .workspace=${session} .source=${source} @change=${onPick}></instance-select>` : nothing}
    ${node.depth ? nothing : html`<shacl-sl-switch .checked=${view.showsAllFields.value} @sl-change=${onSwitch}>${locale.t('allFields')}</shacl-sl-switch>`}
  </div>`
}
