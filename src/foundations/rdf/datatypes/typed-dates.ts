// Turns dates and times as people type them into the order of XSD. Whether the result exists is checked elsewhere.
import { cached } from '../../util/collections.js'
import { pad } from './calendar.js'

const plainWord = (word: string): string => word.normalize('NFD').replace(/\P{L}/gu, '').toLowerCase()

const monthNames = new Map<string, string[]>()

function monthNumber(word: string, locale: string): number | undefined {
  const typed = plainWord(word)
  for (const language of typed.length < 3 ? [] : [locale, 'en']) {
    const names = cached(monthNames, language, () => {
      const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC', calendar: 'gregory' })
      return Array.from({ length: 12 }, (_, month) => plainWord(format.format(Date.UTC(2001, month, 1))))
    })
    const matches = names.filter(name => name.startsWith(typed))
    if (matches.length === 1) return names.indexOf(matches[0]) + 1
  }
  return undefined
}

function writesMonthFirst(locale: string): boolean {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map(part => part.type)
  return parts.indexOf('month') < parts.indexOf('day') && parts[0] !== 'year'
}

/** Splits a time zone off the end. Without a time before it, "-05" would be part of the date. */
export function splitZone(text: string): [rest: string, zone: string] {
  const match =
    /\s*(?:UTC|GMT)?([+-])(\d{1,2}):(\d\d)$/i.exec(text) ??
    /(?:\s*(?:UTC|GMT)|(?<=:\d\d(?:\.\d+)?)\s*)([+-])(\d{1,2}?)(\d\d)?$/i.exec(text)
  if (match) return [text.slice(0, match.index), `${match[1]}${pad(match[2])}:${match[3] ?? '00'}`]
  const utc = /(?<![a-z])\s*(Z|UTC|GMT)$/i.exec(text)
  return utc ? [text.slice(0, utc.index), 'Z'] : [text, '']
}

/** Readings of a day and a month as `MM-DD`, the likeliest first. */
export function readMonthDay(text: string, locale: string): string[] {
  const [first, second, ...more] = text.split(/[\s.,/-]+/).filter(Boolean)
  if (!second || more.length) return []
  const day = (word: string): string => pad(word.replace(/(?<=\d)(st|nd|rd|th|er)$/i, ''))
  const [firstMonth, secondMonth] = [first, second].map(word => monthNumber(word, locale))
  if (firstMonth) return [`${pad(firstMonth)}-${day(second)}`]
  if (secondMonth) return [`${pad(secondMonth)}-${day(first)}`]
  const readings = [`${pad(second)}-${pad(first)}`, `${pad(first)}-${pad(second)}`]
  if (writesMonthFirst(locale)) return text.includes('.') ? readings : readings.reverse()
  // Wherever dates are written with dots, the day comes first.
  return text.includes('.') ? readings.slice(0, 1) : readings
}

/** Readings of a date as `YYYY-MM-DD`, the likeliest first. A year needs all its digits. */
export function readDate(text: string, locale: string): string[] {
  const yearFirst =
    /^(-?\d{4,})[-/. ]\s*(\d{1,2})[-/. ]\s*(\d{1,2})\.?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text)
  if (yearFirst) return [`${yearFirst[1]}-${pad(yearFirst[2])}-${pad(yearFirst[3])}`]
  const yearLast = /^(.{3,30})[\s.,/-](\d{4})$/.exec(text)
  return yearLast ? readMonthDay(yearLast[1], locale).map(monthDay => `${yearLast[2]}-${monthDay}`) : []
}

export function readMonth(text: string, locale: string): string {
  return pad(monthNumber(text, locale) ?? text.replace(/^-+|\.$/g, ''))
}

export function readYearMonth(text: string, locale: string): string[] {
  const { year, month } =
    /^(?<year>-?\d{4,})[\s./-]+(?<month>\S+)$/.exec(text)?.groups ??
    /^(?<month>[^\s./-]+)[\s./-]+(?<year>\d{4})$/.exec(text)?.groups ??
    {}
  return year ? [`${year}-${readMonth(month, locale)}`] : []
}

export function readTime(text: string): string[] {
  const match = /^(\d{1,2})(?:[:.h](\d\d)?(?::(\d\d(?:[.,]\d+)?))?)?\s*(?:([ap])\.?m\.?|uhr|uur)?$/i.exec(text)
  if (!match) return []
  const [, hours, minutes = '00', seconds = '00', half] = match
  if (half && Number(hours) > 12) return []
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours
  return [`${pad(hour)}:${minutes}:${seconds.replace(',', '.')}`]
}

/** A date alone means the start of that day. */
export function readDateTime(text: string, locale: string): string[] {
  const dates = readDate(text, locale)
  if (dates.length) return dates.map(date => `${date}T00:00:00`)
  return [...text.matchAll(/(?<=\d)T|,?\s+/gi)].flatMap(({ 0: gap, index }) => {
    const [time] = readTime(text.slice(index + gap.length))
    return time ? readDate(text.slice(0, index), locale).map(date => `${date}T${time}`) : []
  })
}
