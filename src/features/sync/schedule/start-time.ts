import { DAY_MS, indexOfName, MONTHS, WEEKDAYS } from './names.js'

export interface StartTime {
  /** How far the schedule's clock is ahead of UTC, in milliseconds. */
  offset: number
  /** Both times are on that clock. */
  resolve(now: number): number
}

/** What the text says. A month or a weekday that it does not name is -1. */
interface Stated {
  year?: number
  month: number
  day?: number
  weekday: number
  hasClock: boolean
  hours: number
  minutes: number
  seconds: number
  /** `am` or `pm`. */
  half?: string
  offset: number
  words: string[]
}

const numberIn = (digits?: string): number | undefined => (digits === undefined ? undefined : Number(digits))
const daysIn = (year: number, month: number): number => new Date(Date.UTC(year, month + 1, 0)).getUTCDate()

/** Each part is taken out of the text, so that its digits are not read again as another. */
function read(text: string): Stated {
  let rest = ` ${text} `
  const take = (pattern: RegExp): (string | undefined)[] => {
    const match = pattern.exec(rest)
    rest = rest.replace(pattern, ' ')
    return match ?? []
  }
  const [, ...iso] = take(/(\d{4})-(\d\d?)-(\d\d?)t?/)
  const [, sign, zoneHours = 0, zoneMinutes = 0] = take(
    /(?:utc)?([+-])(\d\d?)(?::?(\d\d))?\s*$|(?<![a-z])(?:utc|z)\s*$/,
  )
  const [clock, hours = 0, minutes = 0, seconds = 0] = /\d:\d/.test(rest)
    ? take(/(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?/)
    : take(/\b(\d\d?)(?=\s*[ap]m\b)/)
  const [half] = take(/\b[ap]m\b/)
  const [year = iso[0]] = take(/\b\d{4}\b/)
  const [, day = iso[2]] = take(/\b(\d\d?)(?:st|nd|rd|th)?\b/)
  const words = rest.split(/[\s,]+/).filter(word => word && !/^(at|on|the|of)$/.test(word))
  const named = (names: string[]): number => Math.max(-1, ...words.map(word => indexOfName(names, word)))
  return {
    year: numberIn(year),
    month: iso[1] ? Number(iso[1]) - 1 : named(MONTHS),
    day: numberIn(day),
    weekday: named(WEEKDAYS),
    hasClock: !!clock,
    hours: Number(hours),
    minutes: Number(minutes),
    seconds: Number(seconds),
    half,
    offset: (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000,
    words,
  }
}

const isKnownWord = (word: string): boolean =>
  /^(now|today|tomorrow)$/.test(word) || indexOfName([...WEEKDAYS, ...MONTHS], word) >= 0

/** Without a year, February has its 29th. */
function isInRange({ year = 2024, month, day = 1, hours, minutes, seconds, half }: Stated): boolean {
  const lastDay = month < 0 ? 31 : daysIn(year, month)
  const isDate = month <= 11 && day >= 1 && day <= lastDay
  return isDate && hours <= (half ? 12 : 23) && minutes <= 59 && seconds <= 59
}

function dateOf({ year, month, day }: Stated, today: Date): [year: number, month: number, day: number] {
  if (month >= 0) return [year ?? today.getUTCFullYear(), month, day ?? 1]
  if (year !== undefined) return [year, 0, day ?? 1]
  const [thisYear, thisMonth] = [today.getUTCFullYear(), today.getUTCMonth()]
  if (day === undefined) return [thisYear, thisMonth, today.getUTCDate()]
  // “The 31st” is the next one that there is, and never the first of the month after.
  return [thisYear, day > daysIn(thisYear, thisMonth) ? thisMonth + 1 : thisMonth, day]
}

function resolve(stated: Stated, now: number): number {
  const { words, hasClock, hours, minutes, seconds, half, weekday, day } = stated
  if (words.includes('now') && !hasClock) return now
  const today = new Date(now + (words.includes('tomorrow') ? DAY_MS : 0))
  const hour = half ? (hours % 12) + (half === 'pm' ? 12 : 0) : hours
  const date = new Date(Date.UTC(...dateOf(stated, today), hour, minutes, seconds))
  const daysToWeekday = weekday < 0 || day ? 0 : (weekday - date.getUTCDay() + 7) % 7
  return date.getTime() + daysToWeekday * DAY_MS
}

/** Reads what follows `starting`. What it leaves out of the date is today's, and the time is midnight. */
export function parseStartTime(text: string): StartTime {
  const stated = read(text)
  const unknown = stated.words.find(word => !isKnownWord(word))
  if (unknown || !isInRange(stated) || !text.trim()) throw new Error(`“${unknown ?? text}” is not a date or a time`)
  return { offset: stated.offset, resolve: now => resolve(stated, now) }
}
