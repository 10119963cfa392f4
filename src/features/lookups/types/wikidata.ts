// The items of Wikidata or of another Wikibase, by the MediaWiki action API.
import { primaryLanguage } from '../../../foundations/rdf/languages.js'
import { WIKIDATA_NAMESPACE, wikidataAddressIn } from '../identifiers.js'
import type { Lookup, LookupRequest, LookupResult, LookupSettings } from '../lookup.js'
import { describe, objectOf, objectsOf, refused, textOf, textsOf, unexpected, type Json } from './json.js'
import { checkTexts, urlOf } from './settings.js'

const API = 'the Wikibase API'
const PAGE_SIZE = 20
/** Stands for a label that is the same in many languages. */
const MANY_LANGUAGES = 'mul'

async function ask({ settings, getJson }: LookupRequest, parameters: Record<string, string | number>): Promise<Json> {
  // MediaWiki sends its CORS header only where `origin` asks for it.
  return objectOf(await getJson(urlOf(settings, '', { ...parameters, format: 'json', origin: '*' })))
}

/** An error comes with the status 200. */
const errorCodeOf = (answer: Json): string => textOf(objectOf(answer.error).code)

const failureOf = (answer: Json): Error =>
  errorCodeOf(answer) ? refused(textOf(objectOf(answer.error).info) || errorCodeOf(answer)) : unexpected(API)

const tagOf = (term: Json): string => (term.language === MANY_LANGUAGES ? '' : textOf(term.language))

/** Another Wikibase has the same IDs for other things, so a wrong namespace would store wrong links. */
function checkNamespace({ id, concepturi }: Json, { namespace }: LookupSettings): void {
  const [address, ending] = [textOf(concepturi), textOf(id)]
  if (!ending || !address.endsWith(ending) || address === `${namespace}${ending}`) return
  throw new Error(`its addresses start with ${address.slice(0, -ending.length)}, which must be its namespace`)
}

function resultOf(hit: Json, settings: LookupSettings): LookupResult {
  const id = textOf(hit.id)
  const [alias = ''] = textsOf(hit.aliases)
  return {
    address: wikidataAddressIn(id, settings) ?? '',
    label: textOf(hit.label) || alias,
    language: tagOf(objectOf(objectOf(hit.display).label)),
    description: describe(hit.label ? alias : '', textOf(hit.description) || id),
  }
}

function bestTerm(terms: unknown, language: string): Json {
  const byLanguage = objectOf(terms)
  const wanted = [language.toLowerCase(), primaryLanguage(language), MANY_LANGUAGES, 'en']
  return objectsOf([...wanted.map(tag => byLanguage[tag]), ...Object.values(byLanguage)])[0] ?? {}
}

export const wikidata: Lookup = {
  name: 'wikidata',
  defaults: { url: 'https://www.wikidata.org/w/api.php', label: 'Wikidata', namespace: WIKIDATA_NAMESPACE },
  check: settings => checkTexts(settings, 'namespace'),
  addressIn: wikidataAddressIn,

  async search(request) {
    const { settings, text, page } = request
    const parameters = { action: 'wbsearchentities', search: text, limit: PAGE_SIZE, continue: page * PAGE_SIZE }
    const searchIn = (language: string): Promise<Json> => ask(request, { ...parameters, language, uselang: language })
    let answer = await searchIn(primaryLanguage(request.language) || 'en')
    // It refuses a language that it does not know.
    if (['badvalue', 'unknown_language'].includes(errorCodeOf(answer))) answer = await searchIn('en')
    if (!Array.isArray(answer.search)) throw failureOf(answer)
    const hits = objectsOf(answer.search)
    for (const hit of hits) checkNamespace(hit, settings)
    return { results: hits.map(hit => resultOf(hit, settings)), hasMore: 'search-continue' in answer }
  },

  async find(request) {
    const { settings, address, language } = request
    const id = wikidataAddressIn(address, settings)?.slice(textOf(settings.namespace).length)
    if (!id) return undefined
    // In all languages, as an item may have a label in just one.
    const answer = await ask(request, { action: 'wbgetentities', ids: id, props: 'labels|descriptions' })
    if (errorCodeOf(answer) === 'no-such-entity') return undefined
    const [item] = objectsOf(Object.values(objectOf(answer.entities)))
    if (!item) throw failureOf(answer)
    const label = bestTerm(item.labels, language)
    return {
      address: wikidataAddressIn(textOf(item.id), settings) ?? '',
      label: textOf(label.value),
      language: tagOf(label),
      description: textOf(bestTerm(item.descriptions, language).value),
    }
  },
}
