import { html } from 'lit'
import { withoutScheme } from '../../../src/features/editing/addresses.js'
import { writeSize } from '../../../src/features/editing/sizes.js'
import { datatypeOf, isTrue, isWellFormed } from '../../../src/foundations/rdf/datatypes/index.js'
import { decimalMark } from '../../../src/foundations/rdf/datatypes/numbers.js'
import { safeLink } from '../../../src/foundations/rdf/iris.js'
import { isLiteral, isNamed, type Literal, type Term } from '../../../src/foundations/rdf/terms.js'
import type { ValueRule } from '../../../src/shacl/model/value-rule.js'
import { dirOf } from '../../ui/direction.js'
import { markup } from '../../ui/markup.js'
import { referenceTo } from '../../ui/references.js'
import type { Viewer, ViewerContext } from '../widgets.js'

const kindOf = (value?: Term): string =>
  isLiteral(value) && isWellFormed(value) ? datatypeOf(value.datatype).kind : ''
const isImageAddress = (value?: Term): boolean => /^(https?:|data:image\/)/i.test(value?.value ?? '')

function link(address: string, text: string): unknown {
  const href = safeLink(address)
  return href
    ? html`<a href=${href} target="_blank" rel="noopener noreferrer" dir="auto">${text}</a>`
    : html`<span dir="auto">${text}</span>`
}

/** A link that `<record-page>` follows itself. */
export const recordLink = (record: Term, text: string): unknown =>
  html`<a href=${safeLink(record.value) ?? '#'} data-record=${referenceTo(record)} dir="auto">${text}</a>`

export const builtInViewers: Viewer[] = [
  {
    name: 'LiteralViewer',
    rank: () => 1,
    render: ({ value, text, locale }) =>
      html`<span class="text ${kindOf(value)}" dir=${dirOf(value)}
        >${kindOf(value) === 'boolean' ? locale.t(isTrue(value) ? 'yes' : 'no') : text}</span
      >`,
  },
  {
    name: 'ByteSizeViewer',
    rank: (rule, value) => (rule.likely.kind === 'bytes' && /^\d+$/.test(value?.value ?? '') ? 5 : -1),
    render({ value, text, locale }: ViewerContext): unknown {
      const size = writeSize(value.value, decimalMark(locale.tag))
      return size === value.value ? locale.t('bytes', { value: text }) : size
    },
  },
  {
    name: 'LangStringViewer',
    rank: (_, value) => (isLiteral(value) && value.language ? 10 : -1),
    render({ value }: ViewerContext): unknown {
      const { language } = value as Literal
      return html`<span class="text" lang=${language} dir=${dirOf(value)}>${value.value}</span>
        <span class="tag">${language}</span>`
    },
  },
  {
    name: 'LabelViewer',
    rank: (_, value) => (isNamed(value) ? 10 : -1),
    // A local name alone says too little about a web address.
    render({ value, rule, text, hasLabel }: ViewerContext): unknown {
      const isNamedByItsEnd = hasLabel || rule.options || rule.picksRecords || !/^https?:/.test(value.value)
      return link(value.value, isNamedByItsEnd ? text : value.value)
    },
  },
  {
    name: 'IRIViewer',
    rank: (_, value) => (isNamed(value) ? 0 : -1),
    render: ({ value }) => link(value.value, value.value),
  },
  {
    name: 'HyperlinkViewer',
    rank: (rule, value) => (kindOf(value) === 'link' || (isLiteral(value) && rule.likely.kind === 'address') ? 15 : 0),
    render: ({ value, text, hasLabel }) => link(value.value, hasLabel ? text : withoutScheme(value.value)),
  },
  {
    name: 'ImageViewer',
    rank(rule: ValueRule, value?: Term): number {
      if (!isImageAddress(value)) return -1
      const looksLikeOne =
        /\.(png|jpe?g|gif|webp|avif|svg)([?#]|$)/i.test(value!.value) && (isNamed(value) || kindOf(value) === 'link')
      return looksLikeOne || rule.isDepiction ? 20 : 0
    },
    render: ({ value, text }) =>
      html`<img src=${value.value} alt=${text.length < 200 ? text : ''} loading="lazy" referrerpolicy="no-referrer" />`,
  },
  {
    name: 'HTMLViewer',
    rank(rule: ValueRule, value?: Term): number {
      if (!isLiteral(value)) return -1
      return rule.markdown || /html|markdown/.test(kindOf(value)) ? 20 : 0
    },
    render: ({ rule, value }) =>
      markup(value.value, rule.markdown || kindOf(value) === 'markdown', { dir: dirOf(value) }),
  },
]
