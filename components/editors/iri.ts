import { html } from 'lit'
import { safeLink } from '../../src/rdf/iris.js'
import { isNamed } from '../../src/rdf/terms.js'
import { readResource } from '../../src/store/editing/reading.js'
import { icon } from '../shared/icons.js'
import type { Editor } from '../shared/widgets.js'
import { textBox, wantsResource } from './text-box.js'

export const iriField: Editor = {
  name: 'IRIEditor',
  rank: (rule, value) =>
    (value && !isNamed(value)) || !rule.allows('NamedNode') ? -1 : wantsResource(rule, value) ? 6 : 0,
  render(context) {
    const { row, value, locale } = context
    const { store, labels } = row.field.session
    const href = value && safeLink(value.value)
    const name = value && labels.label(value, locale)
    const link =
      href &&
      html`<a
        class="icon-button"
        href=${href}
        target="_blank"
        rel="noopener noreferrer"
        tabindex="-1"
        aria-label=${name!}
        title=${name!}
        >${icon('open')}</a
      >`
    return textBox(context, {
      read: text => readResource(text, store.prefixes, locale),
      look: 'token',
      inputMode: 'url',
      placeholder: 'https://…',
      extra: link,
    })
  },
}
