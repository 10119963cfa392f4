import { html, type TemplateResult } from 'lit'
import { isBlank, isLiteral, isResource } from '../../../src/foundations/rdf/terms.js'
import type { InstanceSelect } from '../../instance-select/instance-select.js'
import type { Editor, EditorContext } from '../widgets.js'

export function selectFor({
  row,
  rule,
  value,
  id,
  label,
  description,
  required,
  invalid,
  placeholder,
}: EditorContext): TemplateResult {
  const onChange = (event: Event): void => {
    event.stopPropagation()
    const { terms, lastPick } = event.target as InstanceSelect
    row.set(terms[0], undefined, lastPick)
  }
  return html`<instance-select
    id=${id}
    exportparts="control, listbox, option"
    hide-label
    label=${label}
    .placeholder=${placeholder}
    ?required=${required}
    .givenWorkspace=${row.field.session}
    .inField=${{ rule, value, description, invalid, row }}
    @change=${onChange}
  ></instance-select>`
}

export const enumSelect: Editor = {
  name: 'EnumSelectEditor',
  rank: rule => (rule.options ? 40 : -1),
  render: selectFor,
}

export const instancesSelect: Editor = {
  name: 'InstancesSelectEditor',
  rank(rule, value) {
    if (isLiteral(value) || !(rule.allows('NamedNode') || rule.allows('BlankNode'))) return -1
    const isPickedRecord = rule.nestedShapes.length > 0 && (!value || isResource(value))
    if (rule.picksRecords) return 20
    if (isPickedRecord) return 8
    return isBlank(value) ? 2 : 0
  },
  render: selectFor,
}

export const subClassSelect: Editor = {
  name: 'SubClassEditor',
  rank: (rule, value) => (rule.rootClasses.length && !isLiteral(value) ? 21 : -1),
  render: selectFor,
}
