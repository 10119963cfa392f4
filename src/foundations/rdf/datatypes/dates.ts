import { localZone, momentReader, wallClock, type Moment, pad } from './calendar.js'
import { asciiDigits, type Datatype, type DatatypeKind } from './datatype.js'
import { readDate, readDateTime, readMonth, readMonthDay, readTime, readYearMonth, splitZone } from './typed-dates.js'

export interface DateType extends Datatype {
  read(lexical: string): Moment | undefined
}

const LONGEST_TYPED_DATE = 100

/** Shows the wall-clock time with its own zone. Converting it would show something else than was stored. */
function formatMoment(moment: Moment, locale: string): string | undefined {
  const date = wallClock(moment)
  if (Number.isNaN(date.getTime()) || Number(moment.year) < 1) return undefined
  const { year, month, day, time, zone } = moment
  date.setUTCMilliseconds(Number((time?.split('.')[1] ?? '').padEnd(3, '0').slice(0, 3)))
  const text = date.toLocaleString(locale, {
    timeZone: 'UTC',
    calendar: 'gregory',
    ...(year && { year: 'numeric' }),
    ...(month && { month: 'long' }),
    ...(day && { day: 'numeric' }),
    ...(time && { hour: 'numeric', minute: '2-digit' }),
    ...(time && !time.endsWith(':00') && { second: '2-digit' }),
    ...(time?.includes('.') && { fractionalSecondDigits: 3 }),
  })
  return zone ? `${text} UTC${zone === 'Z' ? '' : zone}` : text
}

function dateType(
  kind: DatatypeKind,
  layout: string,
  example: string,
  readTyped: (text: string, locale: string) => string[],
): DateType {
  const read = momentReader(layout)
  return {
    kind,
    example,
    read,
    isValid: lexical => !!read(lexical),
    parse(text, locale) {
      const typed = asciiDigits(text)
      if (read(typed)) return { lexical: typed }
      if (typed.length > LONGEST_TYPED_DATE) return undefined
      const [rest, zone] = splitZone(typed)
      const readings = readTyped(rest.trim(), locale).map(reading => reading + zone)
      const [lexical, alternative] = new Set(readings.filter(read))
      return lexical ? { lexical, alternative } : undefined
    },
    format: (lexical, locale) => formatMoment(read(lexical) ?? { year: '0' }, locale) ?? lexical,
  }
}

const dateTime = dateType('dateTime', 'Y-M-DTt', '2024-12-31T14:30:00', readDateTime)

const dateTimeStamp: DateType = {
  ...dateTime,
  example: '2024-12-31T14:30:00Z',
  isValid: lexical => !!dateTime.read(lexical)?.zone,
  parse(text, locale) {
    const parsed = dateTime.parse(text, locale)
    const zoned = (lexical: string): string => (dateTime.read(lexical)?.zone ? lexical : lexical + localZone(lexical))
    return parsed && { lexical: zoned(parsed.lexical), alternative: parsed.alternative && zoned(parsed.alternative) }
  },
}

export const DATE_TYPES = {
  date: dateType('date', 'Y-M-D', '2024-12-31', readDate),
  dateTime,
  dateTimeStamp,
  time: dateType('time', 't', '14:30:00', readTime),
  gYear: dateType('datePart', 'Y', '2024', text => [text.replace(/\d+$/, digits => digits.padStart(4, '0'))]),
  gYearMonth: dateType('datePart', 'Y-M', '2024-12', readYearMonth),
  gMonth: dateType('datePart', '--M', '--12', (text, locale) => [`--${readMonth(text, locale)}`]),
  gMonthDay: dateType('datePart', '--M-D', '--12-31', (text, locale) =>
    readMonthDay(text, locale).map(each => `--${each}`),
  ),
  gDay: dateType('datePart', '---D', '---31', text => [`---${pad(text.replace(/\.$/, ''))}`]),
}
