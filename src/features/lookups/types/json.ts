// Reads an answer whose shape nobody has promised: a part of the wrong kind counts as empty.
import { isRecord } from '../../../foundations/util/merge-objects.js'

export type Json = Record<string, unknown>

export const objectOf = (value: unknown): Json => (isRecord(value) ? value : {})

export const textOf = (value: unknown): string => (typeof value === 'string' ? value : '')

export const objectsOf = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isRecord) : [])

/** A list of texts, or a single one. */
export const textsOf = (value: unknown): string[] => [value].flat().map(textOf).filter(Boolean)

export const unexpected = (api: string): Error => new Error(`its answer is not what ${api} sends`)

export const refused = (reason: string): Error => new Error(`the server refused the request: ${reason}`)

/** A description from its parts, without those that are empty or repeated. */
export const describe = (...parts: string[]): string => [...new Set(parts.filter(Boolean))].join(' · ')
