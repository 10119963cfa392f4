// The records on any SPARQL 1.1 endpoint, found by their labels or by a query from the config.
import { bestLiteral, primaryLanguage } from '../../../foundations/rdf/languages.js'
import { dcterms, rdfs, skos, WELL_KNOWN_PREFIXES } from '../../../foundations/rdf/namespaces.js'
import { literal, type Literal } from '../../../foundations/rdf/terms.js'
import { bindQuery, placeholdersIn, usesKeyword } from '../../../foundations/templates/sparql.js'
import { cached } from '../../../foundations/util/collections.js'
import type { Lookup, LookupPage, LookupRequest, LookupResult } from '../lookup.js'
import { describe, objectOf, objectsOf, textOf, unexpected, type Json } from './json.js'
import { checkLists, checkTexts, irisOf, needUrl, urlOf } from './settings.js'
import { findQuery, searchQuery, wordsOf, type Terms } from './sparql-queries.js'

const PAGE_SIZE = 20
const MAX_URL_LENGTH = 2000
const PLACEHOLDERS = ['text', 'language', 'limit', 'offset']
const { schema, foaf } = WELL_KNOWN_PREFIXES

const valueOf = (cell: unknown): string => textOf(objectOf(cell).value)

async function select({ settings, getJson }: LookupRequest, query: string): Promise<Json[]> {
  const headers = { accept: 'application/sparql-results+json' }
  const url = urlOf(settings, '', { query })
  const answer = await (url.href.length <= MAX_URL_LENGTH
    ? getJson(url, { headers })
    : getJson(urlOf(settings, ''), { method: 'POST', headers, body: new URLSearchParams({ query }) }))
  const { bindings } = objectOf(objectOf(answer).results)
  if (!Array.isArray(bindings)) throw unexpected('a SPARQL endpoint')
  return objectsOf(bindings)
}

/** The rows of each address, in the order of the answer. */
function byAddress(rows: Json[]): [string, Json[]][] {
  const groups = new Map<string, Json[]>()
  for (const row of rows) cached(groups, valueOf(row.address), () => []).push(row)
  return [...groups]
}

function bestOf(cells: unknown[], language: string): Literal | undefined {
  // Older servers call a literal with a datatype `typed-literal`.
  const texts = objectsOf(cells).filter(cell => textOf(cell.type).endsWith('literal'))
  const literals = texts.map(cell => literal(valueOf(cell), textOf(cell['xml:lang']) || undefined))
  return bestLiteral(literals, [language, 'mul', 'en'])
}

const termsOf = (request: LookupRequest): Terms => ({
  classes: irisOf(request, 'class'),
  labels: irisOf(request, 'label_property'),
  descriptions: irisOf(request, 'description_property'),
})

function resultsOf(rows: Json[], { labels, descriptions }: Terms, language: string): LookupResult[] {
  return byAddress(rows).map(([address, own]) => {
    const textUnder = (property: string): Literal | undefined => {
      const cells = own.filter(row => valueOf(row.property) === property).map(row => row.name ?? row.value)
      return bestOf(cells, language)
    }
    const label = labels.map(textUnder).find(Boolean)
    return {
      address,
      label: label?.value ?? valueOf(own[0].matched),
      language: label?.language,
      description: describe(...descriptions.map(property => textUnder(property)?.value ?? '')),
    }
  })
}

async function searchByOwnQuery(request: LookupRequest & { text: string; page: number }): Promise<LookupPage> {
  const { settings, text, page, language, prefixes } = request
  const query = textOf(settings.query)
  // Binding would write a number with its datatype, which LIMIT and OFFSET do not take.
  const paged = query
    .replace(/\{\{\s*limit\s*\}\}/g, String(PAGE_SIZE))
    .replace(/\{\{\s*offset\s*\}\}/g, String(page * PAGE_SIZE))
  const rows = await select(request, bindQuery(paged, { text, language: primaryLanguage(language) }, prefixes))
  if (rows.length && !rows.some(row => row.address && row.label))
    throw new Error('its query must select ?address and ?label')
  const results = byAddress(rows).map(([address, own]) => {
    const [label, description] = ['label', 'description'].map(name =>
      bestOf(
        own.map(row => row[name]),
        language,
      ),
    )
    return { address, label: label?.value ?? '', language: label?.language, description: description?.value }
  })
  return { results, hasMore: placeholdersIn(query).includes('offset') && rows.length >= PAGE_SIZE }
}

function checkQuery(query: string): void {
  const used = placeholdersIn(query)
  if (!usesKeyword(query, 'SELECT') || !used.includes('text'))
    throw new Error('its query must be a SELECT that uses {{text}}')
  const unknown = used.find(name => !PLACEHOLDERS.includes(name))
  if (unknown) throw new Error(`its query uses {{${unknown}}}. The known ones are ${PLACEHOLDERS.join(', ')}`)
}

export const sparql: Lookup = {
  name: 'sparql',
  defaults: {
    label_property: [skos.prefLabel.value, rdfs.label.value, `${schema}name`, `${foaf}name`, dcterms.title.value],
    description_property: [`${schema}description`, skos.broader.value, rdfs.comment.value],
  },

  check(settings) {
    needUrl(settings)
    checkTexts(settings, 'query')
    checkLists(settings, 'class', 'label_property', 'description_property')
    if (![settings.label_property].flat().some(Boolean)) throw new Error('its label_property must not be empty')
    if (settings.query) checkQuery(textOf(settings.query))
  },

  async search(request) {
    if (request.settings.query) return searchByOwnQuery(request)
    const { text, page, language } = request
    const words = wordsOf(text)
    if (!words.length) return { results: [] }
    const terms = termsOf(request)
    // One more shows whether there is a further page, and costs less than counting.
    const rows = await select(request, searchQuery(words, terms, language, PAGE_SIZE + 1, page * PAGE_SIZE))
    const results = resultsOf(rows, terms, language)
    return { results: results.slice(0, PAGE_SIZE), hasMore: results.length > PAGE_SIZE }
  },

  async find(request) {
    const { address, language } = request
    const terms = termsOf(request)
    return resultsOf(await select(request, findQuery(address, terms, language)), terms, language)[0]
  },
}
