import { html, nothing } from 'lit'
import type { Opening } from '../../src/features/editing/opening.js'
import { bestMatches, searchable } from '../../src/features/search/matching.js'
import type { OptionSource } from '../../src/features/search/options.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import { modelName } from '../../src/store/definitions/names.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { InstanceSelect } from '../instance-select/instance-select.js'
import { referenceTo } from '../ui/references.js'

/** Lets the user choose the shape or the record, where the page has left that open. */
export function choosers(
  workspace: Workspace,
  locale: Locale,
  { shapes, records }: Opening,
  choose: (choice: { shape?: string; subject?: string }) => void,
): unknown {
  const source: OptionSource = async ({ text, offset, limit }) => {
    const entries = shapes.map(shape => {
      const model = workspace.store.definitions.models.of([shape])
      const [label, description] = [
        modelName(model, workspace.labels, locale),
        bestText(model.descriptions, locale.languages),
      ]
      return { value: shape.term, label, description, ...searchable(label, description, shape.term.value) }
    })
    const matches = bestMatches(entries, text)
    return { options: matches.slice(offset, offset + limit), total: matches.length }
  }
  const onChange = (what: 'shape' | 'subject') => (event: Event) => {
    const [term] = (event.target as InstanceSelect).terms
    event.stopPropagation()
    choose({ [what]: term && referenceTo(term) })
  }
  const shapeSelect = html`<instance-select
    no-create
    label=${locale.t('chooseShape')}
    .givenWorkspace=${workspace}
    .source=${source}
    @change=${onChange('shape')}
  ></instance-select>`
  const recordSelect = html`<instance-select
    no-create
    label=${locale.t('editExisting')}
    .givenWorkspace=${workspace}
    .among=${records}
    @change=${onChange('subject')}
  ></instance-select>`
  return html`<div class="choosers" part="choosers">
    ${shapes.length ? shapeSelect : nothing}${records.length ? recordSelect : nothing}
  </div>`
}
