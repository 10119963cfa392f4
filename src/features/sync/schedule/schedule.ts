import { messageOf } from '../../../foundations/util/errors.js'
import { MIDNIGHT, parsePart, type Part } from './parts.js'
import { parseStartTime, type StartTime } from './start-time.js'
import { namedZone, timeAt, type Zone } from './zones.js'

const MOST_TRIES = 20_000
const ZONE_NAME = / (?:in )?\(?([a-z]{4,}\/[\w/+-]+|etc\/[\w+-]+)\)?(?= |$)/

/** A schedule whose start has been fixed. Times are in milliseconds. */
export interface Timetable {
  /** Whether it also fires at once, since its start lies in the past. */
  isOverdue: boolean
  start: number
  /** The first time that is not before `from`. Infinity where there is none. */
  next(from: number): number
}

/** The first time that all parts have in common. */
function mutual(parts: Part[], from: number, start: number): number {
  let time = from
  for (let tries = 0; time < Infinity && tries < MOST_TRIES; tries++) {
    const latest = Math.max(...parts.map(part => part.next(time, start)))
    if (latest === time) return time
    time = latest
  }
  return Infinity
}

export function timesOf({ next }: Timetable, count: number, from: number): Date[] {
  const times: Date[] = []
  for (let time = next(from); times.length < count && time < Infinity; time = next(time + 1)) times.push(new Date(time))
  return times
}

/**
 * The times at which a job runs.
 *
 * @example
 * parseSchedule('daily starting 2025-01-01 08:00').upcoming(2) // 1 and 2 January 2025, at 08:00 UTC
 */
export class Schedule {
  /** @internal Each alternative is a list of parts that must all hold. */
  constructor(
    private readonly alternatives: Part[][],
    private readonly startTime?: StartTime,
    private readonly zone: Zone = () => startTime?.offset ?? 0,
  ) {}

  /**
   * The next times, `from` included. Words such as `tomorrow` count from there.
   * Without `from`, the list begins at the schedule's start.
   *
   * @example
   * const nextThree = schedule.upcoming(3, new Date())
   */
  upcoming(count: number, from?: Date | string | number): Date[] {
    const now = new Date(from ?? Date.now()).getTime()
    if (Number.isNaN(now)) throw new Error(`“${from}” is not a date`)
    const timetable = this.startedAt(now)
    return timesOf(timetable, count, from === undefined ? timetable.start : now)
  }

  /** @internal */
  startedAt(now: number): Timetable {
    const { alternatives, startTime, zone } = this
    // Cron fires on whole seconds, and an interval could never meet it off one.
    const hasCron = alternatives.some(parts => parts.length > 1 && parts.some(part => part.kind === 'cron'))
    const reading = now + zone(now)
    const start = startTime?.resolve(reading) ?? (hasCron ? Math.floor(reading / 60_000) * 60_000 : reading)
    const nextReading = (from: number): number =>
      Math.min(...alternatives.map(parts => mutual(parts, Math.max(from + zone(from), start), start)))
    return {
      start: timeAt(start, zone),
      isOverdue: !!startTime && start < reading,
      next: from => timeAt(nextReading(from), zone, from),
    }
  }
}

/**
 * Reads a schedule. Throws where the text is none.
 *
 * @example
 * const [next] = parseSchedule('every 6 hours and mon-fri starting tomorrow 10:00').upcoming(1)
 */
export function parseSchedule(text: string): Schedule {
  try {
    const plain = text.toLowerCase().replace(/\s+/g, ' ').trim()
    const [, zoneName] = ZONE_NAME.exec(plain) ?? []
    const [rule, start] = plain.replace(ZONE_NAME, '').split(/ (?:starting|beginning)\b ?/)
    const joined = rule
      .replace(/ (through|thru|-) /g, '-')
      .replace(/\band\b/g, '&')
      .replace(/\bor\b/g, '|')
    if (joined.includes('&') && joined.includes('|')) throw new Error('“and” and “or” cannot be used together')
    const alternatives = joined.split('|').map(alternative => {
      const parts = alternative.split('&').map(part => parsePart(part.trim()))
      return parts.every(part => part.kind === 'days') ? [...parts, MIDNIGHT] : parts
    })
    const startTime = start === undefined ? undefined : parseStartTime(start)
    if (zoneName && startTime?.offset) throw new Error('it has both an offset and a time zone')
    return new Schedule(alternatives, startTime, zoneName ? namedZone(zoneName) : undefined)
  } catch (cause) {
    throw new Error(`The schedule “${text}” cannot be read: ${messageOf(cause)}`, { cause })
  }
}
