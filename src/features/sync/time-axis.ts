import { localName } from '../../foundations/rdf/iris.js'
import type { Term } from '../../foundations/rdf/terms.js'

/** A record's place in time: an ISO date and time in UTC, or an integer that only grows. */
export const isInteger = (time: string): boolean => /^-?\d+$/.test(time)

/** Undefined where the term is neither. A time without a zone is taken as UTC. */
export function timeOf(term: Term | undefined): string | undefined {
  if (term?.termType !== 'Literal') return undefined
  const text = term.value.trim()
  if (isInteger(text) && localName(term.datatype.value) !== 'gYear') return text
  const zoned = /T[\d:.]+$/.test(text) ? `${text}Z` : text.replace(/^(\d{4}-\d\d-\d\d)(?=Z|[+-])/, '$1T00:00:00')
  return /^\d{4}/.test(text) && !Number.isNaN(Date.parse(zoned)) ? new Date(zoned).toISOString() : undefined
}

const measure = (time: string): bigint => BigInt(isInteger(time) ? time : Date.parse(time))

export const isBefore = (a: string, b: string): boolean => measure(a) < measure(b)

/** Any time is later than none. */
export const isLater = (a?: string, b?: string): boolean => !!a && (!b || isBefore(b, a))

export const latestOf = (...times: (string | undefined)[]): string | undefined =>
  times.reduce(
    (latest, time) => (time !== undefined && (latest === undefined || isBefore(latest, time)) ? time : latest),
    undefined,
  )

/** On an integer axis, a minute is one step. */
export function shifted(time: string, minutes: number): string {
  return isInteger(time)
    ? String(BigInt(time) + BigInt(Math.round(minutes)))
    : new Date(Date.parse(time) + minutes * 60_000).toISOString()
}

/** One record that is dated in the future must not make every later sync skip the present. */
export function notAfterNow(time: string | undefined): string | undefined {
  const now = new Date().toISOString()
  return time && !isInteger(time) && isBefore(now, time) ? now : time
}
