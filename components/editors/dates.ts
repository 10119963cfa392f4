// Dates are typed into text inputs. The native date input cannot hold a time zone, or a year such as -44.
import { html, nothing, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { localZone } from '../../src/rdf/datatypes/calendar.js'
import { DATE_TYPES } from '../../src/rdf/datatypes/dates.js'
import { datatypeOf } from '../../src/rdf/datatypes/index.js'
import { xsd } from '../../src/rdf/namespaces.js'
import { isLiteral, type Term } from '../../src/rdf/terms.js'
import { isLooseDate } from '../../src/shapes/model/guess.js'
import type { ValueRule } from '../../src/shapes/model/value-rule.js'
import { readerOf } from '../../src/store/editing/readers.js'
import { readLiteral, type Reader } from '../../src/store/editing/reading.js'
import { iconButton } from '../shared/icons.js'
import type { Editor, EditorContext } from '../shared/widgets.js'
import { datatypeFor, holdsLine, textBox, wantsResource } from './text-box.js'

const HOURS = Array.from({ length: 27 }, (_, index) => index - 12).filter(Boolean)
const ZONES = [
  'Z',
  ...HOURS.map(hour => `${hour < 0 ? '-' : '+'}${String(Math.abs(hour)).padStart(2, '0')}:00`),
  ...[
    '-09:30',
    '-03:30',
    '-02:30',
    '+03:30',
    '+04:30',
    '+05:30',
    '+05:45',
    '+06:30',
    '+08:45',
    '+09:30',
    '+10:30',
    '+12:45',
    '+13:45',
  ],
].sort((a, b) => (parseFloat(a.replace(':', '.')) || 0) - (parseFloat(b.replace(':', '.')) || 0))

const kindFor = (rule: ValueRule, value?: Term): string =>
  wantsResource(rule, value) ? '' : datatypeOf(datatypeFor(rule, value)).kind

/** The shapes may ask for a date editor without naming a datatype. */
const isOpenToDates = (rule: ValueRule, value?: Term): boolean => !value && rule.allowsKind('date')

/** Whether a date of any precision is to be read, so that one input must do for all. */
const takesAnyDate = ({ likely, variants, datatypes: [datatype] }: ValueRule): boolean =>
  likely.kind === 'date' && (variants.length > 1 || !datatype || isLooseDate(datatype))

/** The native input is made only when the calendar is opened, because it is slow to build. */
function calendarButton(
  { locale, label }: EditorContext,
  date: string,
  onPick: (date: string) => void,
): TemplateResult {
  return iconButton('calendar', locale.t('pickDate', { name: label }), ({ currentTarget }) => {
    const button = currentTarget as HTMLElement
    button.parentElement!.querySelector('.calendar-anchor')?.remove()
    const picker = Object.assign(document.createElement('input'), {
      type: 'date',
      value: /^\d{4}-\d\d-\d\d/.exec(date)?.[0] ?? '',
    })
    Object.assign(picker, { className: 'calendar-anchor', tabIndex: -1, ariaHidden: 'true' })
    picker.addEventListener('change', () => onPick(picker.value))
    button.before(picker)
    picker.getBoundingClientRect()
    picker.showPicker()
  })
}

export const datePicker: Editor = {
  name: 'DatePickerEditor',
  rank(rule, value) {
    if (wantsResource(rule, value) || !holdsLine(value) || (isLiteral(value) && value.language)) return -1
    if (takesAnyDate(rule)) return 12
    if (kindFor(rule, value) === 'date' && rule.variants.length === 1) return 10
    return isOpenToDates(rule, value) && !rule.datatypes.length ? 0 : -1
  },
  render(context) {
    const { row, value } = context
    const read = readerOf(row, { kind: 'date' })
    const zone = DATE_TYPES.date.read(value?.value ?? '')?.zone ?? ''
    const onPick = (date: string): void => (row.type(date && date + zone, read), row.finish())
    return textBox(context, {
      read,
      look: 'short',
      placeholder: 'YYYY-MM-DD',
      extra: calendarButton(context, value?.value ?? '', onPick),
    })
  },
}

/** The date, the time and the zone are kept in one typed text, with tabs between them. */
function partsOf({ row, value }: EditorContext): string[] {
  if (row.typed?.text.includes('\t')) return row.typed.text.split('\t')
  const { time = '', zone = '' } = DATE_TYPES.dateTime.read(value?.value ?? '') ?? {}
  return [row.typed?.text ?? value?.value.split('T')[0] ?? '', time.replace(/^(..:..):00$/, '$1'), zone]
}

export const dateTimePicker: Editor = {
  name: 'DateTimePickerEditor',
  rank(rule, value) {
    if (value && !(isLiteral(value) && DATE_TYPES.dateTime.isValid(value.value))) return -1
    if (kindFor(rule, value) === 'dateTime') return rule.variants.length === 1 ? 10 : 0
    return isOpenToDates(rule, value) && !rule.datatypes.length ? 0 : -1
  },
  render(context) {
    const { row, locale, id, label, describedBy, required, invalid } = context
    const [date, time, zone] = partsOf(context)
    const read: Reader = text => {
      const [typedDate, typedTime, typedZone] = text.split('\t').map(part => part.trim())
      // A whole date and time may have been pasted into the first input.
      const isWhole = /\d[T ]\s*\d+:\d/.test(typedDate)
      const whole = isWhole
        ? typedDate
        : typedDate && `${typedDate} ${typedTime || '00:00'}${typedZone && ` ${typedZone}`}`
      const reading = readerOf(row, { kind: 'date' })(whole)
      if (reading.value && !DATE_TYPES.dateTime.isValid(reading.value.value))
        return readLiteral(whole, xsd.dateTime, locale)
      return reading.value?.value.startsWith(`${typedDate}T`) ? { value: reading.value } : reading
    }
    const type = (index: number, text: string): void => row.type(partsOf(context).with(index, text).join('\t'), read)
    const onInput = (index: number) => (event: Event) => type(index, (event.target as HTMLInputElement).value)
    // A time typed before its date waits for the date.
    const finish = (): void => (partsOf(context)[0].trim() || row.value ? row.finish() : undefined)
    const onChange = (index: number) => (event: Event) => (onInput(index)(event), finish())
    const zones = [...new Set(['', localZone(`${date || '2000-01-01'}T12:00`), zone, ...ZONES])]
    return html` <input
        id=${id}
        class="control short"
        part="control"
        autocomplete="off"
        placeholder="YYYY-MM-DD"
        aria-label=${label}
        aria-describedby=${describedBy}
        aria-required=${required}
        aria-invalid=${invalid}
        .value=${live(date)}
        @input=${onInput(0)}
        @change=${onChange(0)}
        @blur=${finish}
      />
      ${calendarButton(context, date, picked => (type(0, picked), row.finish()))}
      <input
        class="control time"
        part="control"
        autocomplete="off"
        placeholder="hh:mm"
        aria-label=${locale.t('time', { name: label })}
        aria-invalid=${invalid || nothing}
        .value=${live(time)}
        @input=${onInput(1)}
        @change=${onChange(1)}
        @blur=${finish}
      />
      <select
        class="control zone"
        part="control"
        aria-label=${locale.t('timeZone', { name: label })}
        @change=${onChange(2)}
      >
        ${zones.map(each => html`<option value=${each} .selected=${live(each === zone)}>${each ? `UTC${each.replace('Z', '')}` : locale.t('noTimeZone')}</option>`)}
      </select>`
  },
}
