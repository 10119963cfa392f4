// A schedule is worked out on its zone's clock, whose readings are written as if they were UTC.
import { DAY_MS } from './names.js'

/** How far a clock is ahead of UTC at a time, in milliseconds. */
export type Zone = (time: number) => number

export function namedZone(timeZone: string): Zone {
  let format: Intl.DateTimeFormat
  try {
    format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
  } catch (cause) {
    throw new Error(`“${timeZone}” is not a time zone`, { cause })
  }
  return time => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format.format(time)) ?? []
    return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * 60_000
  }
}

/** When the clock shows a reading: the first such time from `from` on. One that a change of clocks skips comes after it. */
export function timeAt(reading: number, zone: Zone, from = -Infinity): number {
  if (reading === Infinity) return reading
  const times = [reading - DAY_MS, reading + DAY_MS].map(near => reading - zone(near))
  return times.find(time => time >= from && time + zone(time) === reading) ?? times[0]
}
