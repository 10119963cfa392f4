import { isRecord } from '../../foundations/util/merge-objects.js'

export type Json = string | number | boolean | null | Json[] | RecordJson

/**
 * A record as plain data, keyed by the names of its fields.
 *
 * @example
 * const json: RecordJson = { title: 'On bogs', keyword: ['peat'], contactPoint: { fn: 'Help desk' } }
 */
export interface RecordJson {
  [key: string]: Json | undefined
}

export const isObject = (json: unknown): json is RecordJson => isRecord(json)

export const isNothing = (json: Json | undefined): boolean =>
  json === undefined || json === null || json === '' || (Array.isArray(json) && !json.length)

/** The same text for equal data, whatever the order of its keys. */
export const fingerprint = (json: Json | undefined): string =>
  JSON.stringify(json, (_, value: unknown) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  )

/** What a page has given, without its proxies, dates and undefined keys. */
export function plainCopy(given: unknown): Json {
  const plain = (key: string, value: unknown): unknown => {
    // JSON would make it null, which clears a field.
    if (typeof value === 'number' && !Number.isFinite(value)) throw new TypeError(`“${key}” cannot be ${value}`)
    return typeof value === 'bigint' ? String(value) : value
  }
  return JSON.parse(JSON.stringify(given ?? null, plain))
}
