import { html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import { readerOf } from '../../../src/features/editing/readers.js'
import { readLiteral, type Reader } from '../../../src/features/editing/reading.js'
import { localZone } from '../../../src/foundations/rdf/datatypes/calendar.js'
import { DATE_TYPES } from '../../../src/foundations/rdf/datatypes/dates.js'
import { xsd } from '../../../src/foundations/rdf/namespaces.js'
import type { EditorContext } from '../widgets.js'
import { calendarButton } from './calendar-button.js'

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

/** The date, the time and the zone are kept in one typed text, with tabs between them. */
function partsOf({ row, value }: EditorContext): string[] {
  if (row.typed?.text.includes('\t')) return row.typed.text.split('\t')
  const { time = '', zone = '' } = DATE_TYPES.dateTime.read(value?.value ?? '') ?? {}
  return [row.typed?.text ?? value?.value.split('T')[0] ?? '', time.replace(/^(..:..):00$/, '$1'), zone]
}

export function dateTimeBox(context: EditorContext): unknown {
  const { row, locale, id, label, describedBy, required, invalid } = context
  const [date, time, zone] = partsOf(context)
  const read: Reader = text => {
    const [typedDate, typedTime, typedZone] = text.split('\t').map(part => part.trim())
    if (!typedDate && typedTime && !row.value) return { problem: locale.t('expectDateTime') }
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
  const onChange = (index: number) => (event: Event) => {
    onInput(index)(event)
    finish()
  }
  const onPick = (picked: string): void => {
    type(0, picked)
    row.finish()
  }
  const zones = [...new Set(['', localZone(`${date || '2000-01-01'}T12:00`), zone, ...ZONES])]
  const zoneOption = (each: string): unknown => {
    const name = each ? `UTC${each.replace('Z', '')}` : locale.t('noTimeZone')
    return html`<option value=${each} .selected=${live(each === zone)}>${name}</option>`
  }
  return html`<input
      id=${id}
      class="control short"
      part="control"
      autocomplete="off"
      placeholder=${locale.t('dateExample')}
      aria-label=${label}
      aria-describedby=${describedBy}
      aria-required=${required}
      aria-invalid=${invalid}
      .value=${live(date)}
      @input=${onInput(0)}
      @change=${onChange(0)}
      @blur=${finish}
    />
    ${calendarButton(context, date, onPick)}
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
      ${zones.map(zoneOption)}
    </select>`
}
