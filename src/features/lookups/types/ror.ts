// The Research Organization Registry, by version 2 of its API.
import { primaryLanguage } from '../../../foundations/rdf/languages.js'
import { rorAddressIn } from '../identifiers.js'
import type { Lookup, LookupRequest, LookupResult } from '../lookup.js'
import { describe, objectOf, objectsOf, refused, textOf, textsOf, unexpected, type Json } from './json.js'
import { plainWords } from './lucene.js'
import { checkTexts, urlOf } from './settings.js'

const API = 'version 2 of the ROR API'
const PAGE_SIZE = 20
const MAX_PAGES = 500

async function ask({ settings, getJson }: LookupRequest, url: URL): Promise<Json> {
  // The header costs a preflight, so it is only sent where there is an ID.
  const clientId = textOf(settings.client_id)
  const answer = objectOf(await getJson(url, clientId ? { headers: { 'Client-Id': clientId } } : {}))
  // A wrong parameter is answered with the status 200.
  const [error] = textsOf(answer.errors)
  if (error) throw refused(error)
  return answer
}

function placeOf(record: Json): string {
  const place = objectOf(objectsOf(record.locations)[0]?.geonames_details)
  return textsOf([place.name, place.country_name]).join(', ')
}

/** A search finds only active records, but an address may lead to one that has closed or was withdrawn. */
function statusOf(record: Json): string {
  const status = textOf(record.status)
  if (!status || status === 'active') return ''
  const successor = objectsOf(record.relationships).find(each => each.type === 'successor')
  return textsOf([status, successor?.label]).join(' → ')
}

function resultOf(record: Json, language: string): LookupResult {
  if (!Array.isArray(record.names)) throw unexpected(API)
  const names = objectsOf(record.names)
  const ofType = (type: string): Json[] => names.filter(name => textsOf(name.types).includes(type))
  const shown = ofType('ror_display')[0] ?? ofType('label')[0] ?? names[0]
  const translated = [shown, ...ofType('label')].find(name => name?.lang === primaryLanguage(language))
  const otherName = translated === shown ? '' : textOf(translated?.value)
  return {
    address: rorAddressIn(textOf(record.id)) ?? '',
    label: textOf(shown?.value),
    language: textOf(shown?.lang),
    description: describe(statusOf(record), placeOf(record), textOf(ofType('acronym')[0]?.value), otherName),
  }
}

export const ror: Lookup = {
  name: 'ror',
  // Without a client ID, ROR has announced a limit of 50 requests in five minutes.
  defaults: { url: 'https://api.ror.org/v2/organizations', label: 'ROR', labels_per_minute: 5 },
  check: settings => checkTexts(settings, 'filter', 'client_id'),
  addressIn: rorAddressIn,

  async search(request) {
    const { settings, text, page, language } = request
    const words = plainWords(text)
    if (!words.length) return { results: [] }
    // The last word may be half typed. It also stands without the wildcard, so that a whole word ranks higher.
    const query = `${words.join(' ')} ${words.at(-1)}*`
    const answer = await ask(request, urlOf(settings, '', { query, page: page + 1, filter: textOf(settings.filter) }))
    if (!Array.isArray(answer.items)) throw unexpected(API)
    return {
      results: objectsOf(answer.items).map(record => resultOf(record, language)),
      hasMore: (page + 1) * PAGE_SIZE < Math.min(Number(answer.number_of_results), MAX_PAGES * PAGE_SIZE),
    }
  },

  async find(request) {
    const id = rorAddressIn(request.address)?.split('/').pop()
    return id ? resultOf(await ask(request, urlOf(request.settings, id)), request.language) : undefined
  },
}
