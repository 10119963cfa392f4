import { html } from 'lit'
import { guard } from 'lit/directives/guard.js'
import { readLiteral, type Reader } from '../../../src/features/editing/reading.js'
import { xsd } from '../../../src/foundations/rdf/namespaces.js'
import { literal, type NamedNode, type Term } from '../../../src/foundations/rdf/terms.js'
import type { EditorContext } from '../widgets.js'
import { textBox } from './text-box.js'

export type YearEditorName = 'W3CISO8601YearEditor' | 'W3CISO8601YearMonthEditor'

const MOST_YEARS_OFFERED = 300
const MONTHS = Array.from({ length: 12 }, (_, index) => `-${String(12 - index).padStart(2, '0')}`)

/** Takes and suggests the years that the config gives the editor. */
export function yearBox(context: EditorContext, name: YearEditorName, own: Term): unknown {
  const endings = own.equals(xsd.gYear) ? [''] : MONTHS
  const { row, rule, locale, id } = context
  const { yearStart, yearEnd } = row.field.session.store.definitions.config.editor_config?.[name] ?? {}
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
    placeholder: locale.t('dateExample').slice(0, `YYYY${endings[0]}`.length),
    extra: list && html`<datalist id=${list}>${guard([last, count], options)}</datalist>`,
  })
}
