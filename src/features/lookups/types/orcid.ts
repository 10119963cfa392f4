// People in the ORCID registry, by the expanded search of version 3.0 of its public API.
import { orcidAddressIn } from '../identifiers.js'
import type { Lookup, LookupPage, LookupRequest, LookupResult } from '../lookup.js'
import { describe, objectOf, objectsOf, textOf, textsOf, unexpected, type Json } from './json.js'
import { plainWords } from './lucene.js'
import { urlOf } from './settings.js'

const PAGE_SIZE = 20
const MAX_START = 10_000
const MAX_WORDS = 6
const MAX_EMPLOYERS = 3
// Only the first of these ignores accents.
const NAME_FIELDS = ['given-and-family-names', 'credit-name', 'other-names']
const EMPLOYER_FIELDS = ['current-institution-affiliation-name', 'past-institution-affiliation-name']

/** A word may be an initial, or half typed. It also stands without the wildcard, so that a whole word ranks higher. */
function anyOf(fields: string[], words: string[]): string {
  const terms = words.flatMap(word => [word, `${word}*`]).join(' OR ')
  return `(${fields.map(field => `${field}:(${terms})`).join(' OR ')})`
}

/** One word must be part of a name. The others may name an employer, which is how a user tells namesakes apart. */
function queryFor(words: string[]): string {
  const eachWord = words.length > 1 ? words.map(word => anyOf([...NAME_FIELDS, ...EMPLOYER_FIELDS], [word])) : []
  return [anyOf(NAME_FIELDS, words), ...eachWord].join(' AND ')
}

function resultOf(record: Json): LookupResult {
  const id = textOf(record['orcid-id'])
  const fullName = textsOf([record['given-names'], record['family-names']]).join(' ')
  const label = textOf(record['credit-name']) || fullName
  const employers = textsOf(record['institution-name']).slice(0, MAX_EMPLOYERS)
  return {
    address: orcidAddressIn(id) ?? '',
    label,
    // Many records have no employer, and then only the iD tells them apart.
    description: describe(fullName === label ? '' : fullName, ...employers, id),
  }
}

async function ask({ settings, getJson }: LookupRequest, q: string, start: number): Promise<LookupPage> {
  const answer = objectOf(await getJson(urlOf(settings, 'expanded-search/', { q, start, rows: PAGE_SIZE })))
  const { 'num-found': total, 'expanded-result': records } = answer
  // Where nothing is found, the list is null.
  if (typeof total !== 'number' || !Array.isArray(records ?? [])) throw unexpected('version 3.0 of the ORCID API')
  return { results: objectsOf(records).map(resultOf), hasMore: start + PAGE_SIZE < Math.min(total, MAX_START) }
}

export const orcid: Lookup = {
  name: 'orcid',
  defaults: { url: 'https://pub.orcid.org/v3.0/', label: 'ORCID' },
  addressIn: orcidAddressIn,

  async search(request) {
    const words = plainWords(request.text).slice(0, MAX_WORDS)
    return words.length ? ask(request, queryFor(words), request.page * PAGE_SIZE) : { results: [] }
  },

  async find(request) {
    const address = orcidAddressIn(request.address)
    if (!address) return undefined
    const { results } = await ask(request, `orcid:"${address.split('/').pop()}"`, 0)
    return results.find(result => result.address === address)
  },
}
