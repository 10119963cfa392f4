// The concepts on a Skosmos server, by version 1 of its REST API.
import { primaryLanguage } from '../../../foundations/rdf/languages.js'
import type { Lookup, LookupRequest, LookupResult } from '../lookup.js'
import { unlessStatus } from '../requests.js'
import { describe, objectOf, objectsOf, textOf, textsOf, unexpected, type Json } from './json.js'
import { checkLists, irisOf, needUrl, urlOf } from './settings.js'

const API = 'the Skosmos REST API'
const PAGE_SIZE = 20

async function searchFor(request: LookupRequest & { page: number }, query: string, lang: string): Promise<Json[]> {
  const { settings, language, page, getJson } = request
  const url = urlOf(settings, 'search', {
    query,
    lang,
    labellang: primaryLanguage(language),
    vocab: textsOf(settings.vocabulary).join(' '),
    type: irisOf(request, 'class').join(' '),
    fields: 'broader',
    unique: 'true',
    // It gives no total, so one more shows whether there is a further page.
    maxhits: PAGE_SIZE + 1,
    offset: page * PAGE_SIZE,
  })
  const { results } = objectOf(await getJson(url))
  if (!Array.isArray(results)) throw unexpected(API)
  return objectsOf(results)
}

function resultOf(hit: Json, hasOneVocabulary: boolean): LookupResult {
  const label = textOf(hit.prefLabel)
  const matched = textOf(hit.altLabel ?? hit.matchedPrefLabel)
  const broader = textsOf(objectsOf(hit.broader).map(concept => concept.prefLabel)).join(', ')
  const vocabulary = hasOneVocabulary ? '' : textOf(hit.vocab)
  return {
    address: textOf(hit.uri),
    label,
    // `lang` is the language of the label that matched, which may be another one.
    language: matched || hit.hiddenLabel ? '' : textOf(hit.lang),
    description: describe(matched === label ? '' : matched, broader, textOf(hit.notation), vocabulary),
  }
}

/** `path` is that of a vocabulary, or empty for the server to choose one. */
async function findIn(path: string, request: LookupRequest & { address: string }): Promise<LookupResult | undefined> {
  const { settings, address, language, getJson } = request
  // Without a language, it takes the vocabulary's own.
  for (const lang of [primaryLanguage(language), '']) {
    const answer = objectOf(await getJson(urlOf(settings, `${path}label`, { uri: address, lang })))
    if (!answer.uri) throw unexpected(API)
    const label = textOf(answer.prefLabel)
    if (label) return { address, label, language: textOf(objectOf(answer['@context'])['@language']) }
  }
  return undefined
}

export const skosmos: Lookup = {
  name: 'skosmos',

  check(settings) {
    needUrl(settings)
    checkLists(settings, 'vocabulary', 'class')
  },

  async search(request) {
    // The asterisk is its only special character, and cannot be escaped.
    const text = request.text.replaceAll('*', '').trim()
    if (!text) return { results: [] }
    // It sorts by the alphabet, so the wider search would bury the likely matches.
    let hits = await searchFor(request, `${text}*`, primaryLanguage(request.language))
    if (!hits.length) hits = await searchFor(request, `*${text}*`, '')
    const hasOneVocabulary = textsOf(request.settings.vocabulary).length === 1
    return {
      results: hits.slice(0, PAGE_SIZE).map(hit => resultOf(hit, hasOneVocabulary)),
      hasMore: hits.length > PAGE_SIZE,
    }
  },

  async find(request) {
    const paths = textsOf(request.settings.vocabulary).map(id => `${encodeURIComponent(id)}/`)
    for (const path of paths.length ? paths : ['']) {
      const found = await unlessStatus([404], findIn(path, request))
      if (found) return found
    }
    return undefined
  },
}
