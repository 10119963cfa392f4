// Apart from the types, so that an address that none of them knows does not fetch their chunk.
import type { Lookup, LookupSettings } from './lookup.js'

export const WIKIDATA_NAMESPACE = 'http://www.wikidata.org/entity/'

const ROR_ADDRESS = /^(?:https?:\/\/)?(?:www\.)?ror\.org\/(0[0-9a-z]{8,20})\/?(?:[?#].*)?$/
const ROR_ID = /^0([0-9a-hjkmnp-tv-z]{6})(\d\d)$/
const BASE_32 = '0123456789abcdefghjkmnpqrstvwxyz'
const ORCID_ID =
  /^(?:(?:https?:\/\/)?(?:www\.)?orcid\.org\/)?(\d{4})[- ]?(\d{4})[- ]?(\d{4})[- ]?(\d{3})([\dx])\/?(?:[?#].*)?$/i
const WIKIDATA_ADDRESS =
  /^(?:https?:\/\/)?(?:www\.|m\.)?wikidata\.org\/(?:entity\/|wiki\/(?:Special:EntityPage\/)?)(Q\d+)(?:[?#].*)?$/i

/** An address on ror.org is taken as it is. A bare ID needs its checksum, which tells it from a word. */
export function rorAddressIn(text: string): string | undefined {
  const lower = text.toLowerCase()
  const inAddress = ROR_ADDRESS.exec(lower)?.[1]
  if (inAddress) return `https://ror.org/${inAddress}`
  const [, digits, checksum] = ROR_ID.exec(lower) ?? []
  if (!digits) return undefined
  const number = [...digits].reduce((sum, digit) => sum * 32 + BASE_32.indexOf(digit), 0)
  return 98 - ((number * 100) % 97) === Number(checksum) ? `https://ror.org/${lower}` : undefined
}

/** The last character checks the others, by ISO 7064 MOD 11-2. */
export function orcidAddressIn(text: string): string | undefined {
  const match = ORCID_ID.exec(text)
  if (!match) return undefined
  const parts = match.slice(1)
  const sum = [...parts.slice(0, 4).join('')].reduce((total, digit) => (total + Number(digit)) * 2, 0)
  const check = '0123456789X'[(12 - (sum % 11)) % 11]
  if (check !== parts[4].toUpperCase()) return undefined
  return `https://orcid.org/${parts.slice(0, 4).join('-')}${check}`
}

/** With a `namespace`, the look-up is for another Wikibase, whose Q-ids mean other things. */
export function wikidataAddressIn(text: string, settings: LookupSettings): string | undefined {
  const namespace = typeof settings.namespace === 'string' ? settings.namespace : WIKIDATA_NAMESPACE
  const inWikidata = namespace === WIKIDATA_NAMESPACE ? WIKIDATA_ADDRESS.exec(text)?.[1] : undefined
  const id = inWikidata ?? (text.startsWith(namespace) ? text.slice(namespace.length) : text)
  return /^Q[1-9]\d{0,9}$/i.test(id) ? namespace + id.toUpperCase() : undefined
}

/** The built-in types that can tell their own addresses. */
export const RECOGNISERS: Pick<Lookup, 'name' | 'addressIn'>[] = [
  { name: 'ror', addressIn: rorAddressIn },
  { name: 'orcid', addressIn: orcidAddressIn },
  { name: 'wikidata', addressIn: wikidataAddressIn },
]
