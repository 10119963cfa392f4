// The parts that a schedule combines: intervals, cron expressions, and sets of days.
import { Cron } from 'croner'
import { DAY_MS, indexOfName, MONTHS, WEEKDAYS } from './names.js'

export interface Part {
  kind: 'interval' | 'cron' | 'days'
  /** The first time that is not before `from`. Infinity where there is none. */
  next(from: number, start: number): number
}

const UNIT_MS: Record<string, number> = { second: 1000, minute: 60_000, hour: 3_600_000, day: DAY_MS, week: 7 * DAY_MS }
const UNIT_MONTHS: Record<string, number> = { month: 1, year: 12 }
const LONGEST_GAP_DAYS = 400

/** The 31st becomes the last day of a shorter month. */
function monthsAfter(start: number, months: number): number {
  const date = new Date(start)
  const lastDay = new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + months + 1, 0)).getUTCDate()
  return date.setUTCMonth(date.getUTCMonth() + months, Math.min(date.getUTCDate(), lastDay))
}

function interval(count: number, unit: string): Part {
  const months = unit in UNIT_MONTHS ? count * UNIT_MONTHS[unit] : 0
  if (!(count > 0) || !Number.isInteger(months)) throw new Error(`${count} ${unit}s is not an interval`)
  return {
    kind: 'interval',
    next(from, start) {
      if (!months) return start + Math.ceil((from - start) / (count * UNIT_MS[unit])) * count * UNIT_MS[unit]
      let steps = Math.floor((from - start) / (31 * DAY_MS * months))
      while (monthsAfter(start, steps * months) < from) steps++
      return monthsAfter(start, steps * months)
    },
  }
}

function cron(text: string): Part {
  const short = text.replace(/[a-z]{4,}/g, word =>
    indexOfName([...WEEKDAYS, ...MONTHS], word) < 0 ? word : word.slice(0, 3),
  )
  const pattern = new Cron(short, { utcOffset: 0, domAndDow: true })
  return {
    kind: 'cron',
    next: from => pattern.nextRun(new Date(Math.ceil(from / 1000) * 1000 - 1000))?.getTime() ?? Infinity,
  }
}

/** Weekdays, months or years, singly, in ranges and in lists. A range such as `nov-feb` goes round. */
function days(text: string): Part | undefined {
  const fields: [read: (word: string) => number, of: (date: Date) => number][] = [
    [word => indexOfName(WEEKDAYS, word), date => date.getUTCDay()],
    [word => indexOfName(MONTHS, word), date => date.getUTCMonth()],
    [word => (/^\d{4}$/.test(word) ? Number(word) : -1), date => date.getUTCFullYear()],
  ]
  const items = text.split(/\s*,\s*/).map(item => item.split('-'))
  const [read, of] =
    fields.find(([each]) => items.every(item => item.length < 3 && item.every(word => each(word) >= 0))) ?? []
  if (!read || !of) return undefined
  const ranges = items.map(item => [read(item[0]), read(item.at(-1)!)])
  const holds = (value: number): boolean =>
    ranges.some(([low, high]) => (low <= high ? value >= low && value <= high : value >= low || value <= high))
  const laterYears = ranges
    .map(([low]) => low)
    .filter(low => low > 11)
    .map(year => Date.UTC(year, 0))
  return {
    kind: 'days',
    next(from) {
      const candidates = Array.from({ length: LONGEST_GAP_DAYS }, (_, index) =>
        index ? (Math.floor(from / DAY_MS) + index) * DAY_MS : from,
      )
      return candidates.find(time => holds(of(new Date(time)))) ?? Math.min(...laterYears.filter(time => time > from))
    },
  }
}

export const MIDNIGHT: Part = { kind: 'cron', next: from => Math.ceil(from / DAY_MS) * DAY_MS }

export function parsePart(text: string): Part {
  const spelt = text.replace(/^daily$/, 'every day').replace(/^(second|minute|hour|week|month|year)ly$/, 'every $1')
  const [, count = '1', unit] =
    /^every (?:(\d+(?:\.\d+)?) ?)?(second|minute|hour|day|week|month|year)s?$/.exec(spelt) ?? []
  if (unit) return interval(Number(count), unit)
  const part = days(text) ?? (text.split(' ').length === 5 ? cron(text) : undefined)
  if (!part)
    throw new Error(
      `“${text}” is neither an interval such as “every 30 minutes”, a cron expression, nor days such as “mon-fri”`,
    )
  return part
}
