import { html } from 'lit'
import { live } from 'lit/directives/live.js'
import { isTrue, isWellFormed } from '../../../src/foundations/rdf/datatypes/index.js'
import { xsd } from '../../../src/foundations/rdf/namespaces.js'
import { isLiteral, literal } from '../../../src/foundations/rdf/terms.js'
import type { Editor } from '../widgets.js'
import { datatypeFor } from './text-box.js'

const CHOICES = [
  ['yes', true],
  ['no', false],
  ['notSet', undefined],
] as const

export const booleanChoice: Editor = {
  name: 'BooleanEditor',
  rank(rule, value) {
    if (value && !(isLiteral(value) && value.datatype.equals(xsd.boolean) && isWellFormed(value))) return -1
    if (datatypeFor(rule, value).equals(xsd.boolean)) return 10
    return rule.datatypes.length ? -1 : 0
  },
  render({ value, id, label, describedBy, required, invalid, locale, set }) {
    const current = value && isTrue(value)
    return html`<div
      id=${id}
      class="segments"
      part="control"
      role="radiogroup"
      aria-label=${label}
      aria-describedby=${describedBy}
      aria-required=${required}
      aria-invalid=${invalid}
    >
      ${CHOICES.map(
        ([text, choice]) =>
          html`<label class=${text}>
            <input
              type="radio"
              name=${id}
              .checked=${live(choice === current)}
              @change=${() => set(choice === undefined ? undefined : literal(String(choice), xsd.boolean))}
            />
            ${locale.t(text)}
          </label>`,
      )}
    </div>`
  },
}
