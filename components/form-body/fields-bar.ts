import { untracked } from '@preact/signals-core'
import { css, html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import { bestMatches, searchable } from '../../src/features/search/matching.js'
import type { OptionSource } from '../../src/features/search/options.js'
import { literal } from '../../src/foundations/rdf/terms.js'
import type { InstanceSelect } from '../instance-select/instance-select.js'
import type { FormView } from './form-view.js'
import { withoutMarkup } from './help-text.js'

const styles = css`
  .optional-fields {
    gap: 0.6em 1.25em;
    padding-block-start: var(--_gap);
    border-block-start: 1px dashed var(--_line);
  }
  .optional-fields instance-select {
    flex: 0 1 22em;
  }
  .switch {
    display: inline-flex;
    gap: 0.5em;
    align-items: center;
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 500;
  }
  .switch input {
    inline-size: 1.3em;
    block-size: 1.3em;
    accent-color: var(--_accent);
  }
`

/** "Add field" and "All fields", below a long form. */
export function optionalFieldsBar(view: FormView, node: NodeState, waiting: FieldState[]): unknown {
  view.addStyles(styles)
  const { session, locale } = view
  const source: OptionSource = async ({ text, offset, limit }) => {
    const entries = untracked(() =>
      waiting.map(({ id, model }) => {
        const label = node.presentation.label(model, locale)
        const description = withoutMarkup(node.presentation.help(model, locale) ?? '') || undefined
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
  const label = locale.t('addField')
  const select = html`<instance-select
    hide-label
    no-create
    label=${label}
    placeholder="${label}…"
    .givenWorkspace=${session}
    .source=${source}
    @change=${onPick}
  ></instance-select>`
  const allFields = html`<label class="switch">
    <input type="checkbox" role="switch" .checked=${live(view.showsAllFields.value)} @change=${onSwitch} />
    ${locale.t('allFields')}
  </label>`
  return html`<div class="optional-fields actions" part="optional-fields">
    ${waiting.length ? select : nothing}${node.depth ? nothing : allFields}
  </div>`
}
