/** The parts of a lexical form of any XSD date or time type. Absent parts are undefined. */
export interface Moment {
  year?: string
  month?: string
  day?: string
  time?: string
  zone?: string
}

const PARTS = {
  Y: String.raw`(?<year>-?(?:[1-9]\d{3,}|0\d{3}))`,
  M: String.raw`(?<month>0[1-9]|1[0-2])`,
  D: String.raw`(?<day>0[1-9]|[12]\d|3[01])`,
  t: String.raw`(?<time>(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)`,
}
const ZONE = String.raw`(?<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`

export const pad = (digits: string | number): string => String(digits).padStart(2, '0')

function daysIn(month: number, year?: string): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31
  const lastDigits = Number(year?.slice(-4) ?? 0)
  return lastDigits % 4 === 0 && (lastDigits % 100 !== 0 || lastDigits % 400 === 0) ? 29 : 28
}

/** A reader for a layout such as `Y-M-DTt`. It gives undefined for an invalid lexical form. */
export function momentReader(layout: string): (lexical: string) => Moment | undefined {
  const pattern = new RegExp(`^${layout.replace(/[YMDt]/g, part => PARTS[part as keyof typeof PARTS])}${ZONE}$`)
  return lexical => {
    const moment: Moment | undefined = pattern.exec(lexical)?.groups
    const isPastEndOfMonth =
      moment?.day && moment.month && Number(moment.day) > daysIn(Number(moment.month), moment.year)
    return isPastEndOfMonth ? undefined : moment
  }
}

/** The moment's wall-clock time as if it were UTC, to the second. */
export function wallClock({ year = '2000', month = '01', day = '01', time = '00:00:00' }: Moment): Date {
  const date = new Date(0)
  const [hours, minutes, seconds] = time.split(':').map(part => parseInt(part, 10))
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day))
  date.setUTCHours(hours, minutes, seconds)
  return date
}

function zoneMinutes(zone: string = 'Z'): number {
  return zone === 'Z' ? 0 : Number(`${zone[0]}1`) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4)))
}

const epochMilliseconds = (moment: Moment): number => wallClock(moment).getTime() - zoneMinutes(moment.zone) * 60_000

const WIDEST_ZONE_MS = 14 * 3_600_000

/** XSD's partial order: with a zone on one side only, moments less than 14 hours apart have none. */
export function compareMoments(a: Moment, b: Moment): number | undefined {
  const gap = epochMilliseconds(a) - epochMilliseconds(b)
  if (Number.isNaN(gap) || (!a.zone !== !b.zone && Math.abs(gap) <= WIDEST_ZONE_MS)) return undefined
  const fraction = ({ time }: Moment): number => Number(`0.${time?.split('.')[1] ?? 0}`)
  return gap || fraction(a) - fraction(b)
}

/** The offset of this device's time zone at a wall-clock time. */
export function localZone(dateAndTime: string): string {
  const minutes = -new Date(dateAndTime).getTimezoneOffset()
  if (!minutes) return 'Z'
  const distance = Math.abs(minutes)
  return `${minutes < 0 ? '-' : '+'}${pad(Math.floor(distance / 60))}:${pad(Math.floor(distance % 60))}`
}
