// What a service answers is a stranger's text. Nothing of it is shown or kept before it has passed through here.
import { isAbsoluteIri } from '../../foundations/rdf/iris.js'
import { isLanguageTag } from '../../foundations/rdf/languages.js'
import { isRecord } from '../../foundations/util/merge-objects.js'
import type { LookupPage, LookupResult } from './lookup.js'

const MAX_TEXT_LENGTH = 300
const MAX_ADDRESS_LENGTH = 2000
const MAX_TAG_LENGTH = 35
const MAX_RESULTS = 100

// Controls, halves of a character, and the marks that turn the text around them. Joiners stay, as scripts need them.
const UNWANTED = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Cf}\p{Z}]/u
// A user name before the host can make an address look like another site's.
const WEB_ADDRESS = /^https?:\/\/[^/?#@]+([/?#]|$)/i

/** One line of a bounded length. Empty for anything but a text. */
export function cleanText(value: unknown): string {
  if (typeof value !== 'string') return ''
  const spaced = value.slice(0, 10 * MAX_TEXT_LENGTH).replace(/\s/g, ' ')
  const characters = [...spaced.replace(UNWANTED, '').replace(/ +/g, ' ').trim()]
  if (characters.length <= MAX_TEXT_LENGTH) return characters.join('')
  return `${characters.slice(0, MAX_TEXT_LENGTH - 1).join('')}…`
}

/** Whether it is a well-formed http or https IRI. */
export function isAddress(value: unknown): value is string {
  if (typeof value !== 'string' || value.length > MAX_ADDRESS_LENGTH) return false
  return WEB_ADDRESS.test(value) && isAbsoluteIri(value) && !INVISIBLE.test(value) && URL.canParse(value)
}

const isTag = (value: unknown): value is string =>
  typeof value === 'string' && value.length <= MAX_TAG_LENGTH && isLanguageTag(value)

/** Undefined where it has no address or no name. */
export function cleanResult(value: unknown): LookupResult | undefined {
  if (!isRecord(value) || !isAddress(value.address)) return undefined
  const result: LookupResult = { address: value.address, label: cleanText(value.label) }
  if (!result.label) return undefined
  if (isTag(value.language)) result.language = value.language
  const description = cleanText(value.description)
  if (description) result.description = description
  return result
}

export function cleanPage(value: unknown): LookupPage {
  if (!isRecord(value) || !Array.isArray(value.results)) throw new Error('its answer has no list of results')
  const results = new Map<string, LookupResult>()
  for (const each of value.results) {
    const result = cleanResult(each)
    if (result && !results.has(result.address)) results.set(result.address, result)
    if (results.size === MAX_RESULTS) break
  }
  // Empty pages that each promise more would be asked for without end.
  return { results: [...results.values()], hasMore: value.hasMore === true && results.size > 0 }
}
