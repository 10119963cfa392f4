// shacl-vue's year editors. The config may give each the years that it offers.
import { html } from 'lit'
import { guard } from 'lit/directives/guard.js'
import { datatypeOf } from '../../src/rdf/datatypes/index.js'
import { xsd } from '../../src/rdf/namespaces.js'
import { literal, type NamedNode, type Term } from '../../src/rdf/terms.js'
import { readLiteral, type Reader } from '../../src/store/editing/reading.js'
import type { Editor } from '../shared/widgets.js'
import { datatypeFor, holdsLine, textBox, wantsResource } from './text-box.js'

const MOST_YEARS_OFFERED = 300
const MONTHS = Array.from({ length: 12 }, (_, index) => `-${String(12 - index).padStart(2, '0')}`)

function yearEditor(name: 'W3CISO8601YearEditor' | 'W3CISO8601YearMonthEditor', own: Term, endings: string[]): Editor {
  return {
    name,
    rank(rule, value) {
      if (!holdsLine(value) || wantsResource(rule, value)) return -1
      const datatype = datatypeFor(rule, value)
      if (datatype.equals(own)) return rule.datatypes.length && rule.variants.length === 1 ? 11 : 0
      return !rule.datatypes.length || datatypeOf(datatype).isValid(datatypeOf(own).example!) ? 0 : -1
    },
    render(context) {
      const { row, rule, locale, id } = context
      const { yearStart, yearEnd } = row.field.session.store.setup.config.editor_config?.[name] ?? {}
      const read: Reader = text => {
        const reading = readLiteral(text, own, locale)
        if (!reading.value) return reading
        const year = parseInt(reading.value.value)
        if (year < (yearStart ?? year)) return { problem: locale.t('notBefore', { value: String(yearStart) }) }
        if (year > (yearEnd ?? year)) return { problem: locale.t('notAfter', { value: String(yearEnd) }) }
        return { ...reading, value: literal(reading.value.value, (rule.datatypes[0] ?? own) as NamedNode) }
      }
      const last = yearEnd ?? new Date().getFullYear()
      const count = yearStart === undefined ? 0 : Math.min(last - yearStart + 1, MOST_YEARS_OFFERED)
      const options = (): unknown =>
        Array.from({ length: count }, (_, index) =>
          endings.map(ending => html`<option value="${last - index}${ending}"></option>`),
        )
      const list = count > 0 ? `${id}-years` : undefined
      return textBox(context, {
        read,
        list,
        look: 'short',
        placeholder: endings[0] ? 'YYYY-MM' : 'YYYY',
        extra: list && html`<datalist id=${list}>${guard([last, count], options)}</datalist>`,
      })
    },
  }
}

export const yearField = yearEditor('W3CISO8601YearEditor', xsd.gYear, [''])
export const yearMonthField = yearEditor('W3CISO8601YearMonthEditor', xsd.gYearMonth, MONTHS)
