import { DAY_MS, indexOfName, MONTHS, WEEKDAYS } from './names.js'

export interface StartTime {
  /** How far the schedule's clock is ahead of UTC, in milliseconds. */
  offset: number
  /** Both times are on that clock. */
  resolve(now: number): number
}

/** Reads what follows `starting`. What it leaves out of the date is today's, and the time is midnight. */
export function parseStartTime(text: string): StartTime {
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
  const [weekday, month] = [named(WEEKDAYS), iso[1] ? Number(iso[1]) - 1 : named(MONTHS)]
  const unknown = words.find(
    word => !/^(now|today|tomorrow)$/.test(word) && indexOfName([...WEEKDAYS, ...MONTHS], word) < 0,
  )
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours)
  const lastDay = month < 0 ? 31 : new Date(Date.UTC(Number(year ?? 2024), month + 1, 0)).getUTCDate()
  const isOutOfRange =
    Number(hours) > (half ? 12 : 23) ||
    Number(minutes) > 59 ||
    Number(seconds) > 59 ||
    month > 11 ||
    Number(day) > lastDay ||
    Number(day) < 1
  if (unknown || isOutOfRange || !text.trim()) throw new Error(`“${unknown ?? text}” is not a date or a time`)
  return {
    offset: (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000,
    resolve(now) {
      if (words.includes('now') && !clock) return now
      const today = new Date(now + (words.includes('tomorrow') ? DAY_MS : 0))
      const [inYear, inMonth] = [
        Number(year ?? today.getUTCFullYear()),
        month < 0 ? (year ? 0 : today.getUTCMonth()) : month,
      ]
      // “The 31st” is the next one that there is, and never the first of the month after.
      const isTooShort = month < 0 && Number(day) > new Date(Date.UTC(inYear, inMonth + 1, 0)).getUTCDate()
      const date = new Date(
        Date.UTC(
          inYear,
          inMonth + Number(isTooShort),
          Number(day ?? (month < 0 && !year ? today.getUTCDate() : 1)),
          hour,
          Number(minutes),
          Number(seconds),
        ),
      )
      return date.getTime() + (weekday < 0 || day ? 0 : ((weekday - date.getUTCDay() + 7) % 7) * DAY_MS)
    },
  }
}
