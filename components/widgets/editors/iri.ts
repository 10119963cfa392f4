import { html } from 'lit'
import { readerOf } from '../../../src/features/editing/readers.js'
import { safeLink } from '../../../src/foundations/rdf/iris.js'
import { rdf } from '../../../src/foundations/rdf/namespaces.js'
import { isBlank, isNamed, type Term } from '../../../src/foundations/rdf/terms.js'
import type { ValueKind } from '../../../src/shacl/known-terms/vocabulary.js'
import type { ValueRule } from '../../../src/shacl/model/value-rule.js'
import { icon } from '../../ui/icons.js'
import type { Editor } from '../widgets.js'
import { holdsLine, textBox, wantsResource, type TextBoxOptions } from './text-box.js'

/** Above a select's, since the shapes may ask an address to be of some class. */
const AS_GUESSED = 22
const MOST_SUGGESTED = 100

function rankFor(kind: ValueKind, rule: ValueRule, value?: Term): number {
  if (!holdsLine(value)) return -1
  if (rule.likely.kind === kind) return AS_GUESSED
  return rule.allowsKind(kind) ? 0 : -1
}

export const iriField: Editor = {
  name: 'IRIEditor',
  rank(rule, value) {
    if (rule.likely.kind === 'address' && !isBlank(value)) return rankFor('address', rule, value)
    if ((value && !isNamed(value)) || !rule.allows('NamedNode')) return -1
    return wantsResource(rule, value) ? 6 : 0
  },
  render(context) {
    const { row, rule, value, locale, label } = context
    const href = value && safeLink(value.value)
    const name = locale.t('openLink', { name: label })
    const link =
      href &&
      html`<a
        class="icon-button"
        href=${href}
        target="_blank"
        rel="noopener noreferrer"
        tabindex="-1"
        aria-label=${name}
        title=${name}
        >${icon('open')}</a
      >`
    // Where the shapes name a class, the addresses that are known to be of it are suggested.
    const { graph } = row.field.session
    const known = rule.classes.flatMap(type => graph.watched.subjects(rdf.type, type)).filter(isNamed)
    const list = known.length ? `${context.id}-known` : undefined
    const options = known.slice(0, MOST_SUGGESTED).map(each => html`<option value=${each.value}></option>`)
    return textBox(context, {
      list,
      read: readerOf(row, { isLink: row.editor === 'IRIEditor' && rule.allows('NamedNode') }),
      look: 'token',
      inputMode: 'url',
      placeholder: locale.t('addressExample'),
      extra: [link, list && html`<datalist id=${list}>${options}</datalist>`],
    })
  },
}

/** An input for a kind of value that is stored otherwise than people write it. */
const editorFor = (name: string, kind: ValueKind, options: TextBoxOptions): Editor => ({
  name,
  rank: (rule, value) => rankFor(kind, rule, value),
  render: context => textBox(context, { ...options, kind }),
})

export const emailField = editorFor('EmailEditor', 'email', {
  look: 'token',
  inputMode: 'email',
  placeholder: 'name@example.org',
})
export const phoneField = editorFor('PhoneEditor', 'phone', {
  look: 'number',
  inputMode: 'tel',
  placeholder: '+44 20 7946 0000',
})
export const sizeField = editorFor('ByteSizeEditor', 'bytes', { look: 'number', placeholder: '12 MB' })
