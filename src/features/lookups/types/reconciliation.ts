// Any service with the Reconciliation Service API: versions 0.1 and 0.2, and the draft of 1.0.
import type { Lookup, LookupPage, LookupRequest, LookupResult } from '../lookup.js'
import { describe, objectOf, objectsOf, textOf, textsOf, unexpected } from './json.js'
import { addressOf, API, idOf, manifestOf, type Manifest } from './reconciliation-manifest.js'
import { checkTexts, needUrl, urlOf } from './settings.js'

const PAGE_SIZE = 20
const MAX_CANDIDATES = 100
// A service chooses how many suggestions it gives. Fewer than these are taken to be all it has.
const SMALLEST_PAGE = 5

type Asking = LookupRequest & { manifest: Manifest }

function resultsOf(candidates: unknown, manifest: Manifest): LookupResult[] {
  if (!Array.isArray(candidates)) throw unexpected(API)
  return objectsOf(candidates).map(candidate => {
    const id = typeof candidate.id === 'number' ? String(candidate.id) : textOf(candidate.id)
    const types = textsOf(objectsOf(candidate.type ?? candidate.notable).map(type => type.name))
    return {
      address: addressOf(id, manifest),
      label: textOf(candidate.name),
      description: textOf(candidate.description) || describe(...types, id),
    }
  })
}

async function suggest({ manifest, language, getJson }: Asking, prefix: string, cursor = 0): Promise<LookupResult[]> {
  if (!manifest.suggestUrl) return []
  const url = new URL(manifest.suggestUrl)
  url.searchParams.set('prefix', prefix)
  if (cursor) url.searchParams.set('cursor', String(cursor))
  return resultsOf(objectOf(await getJson(url, { headers: { 'accept-language': language } })).result, manifest)
}

async function match(asking: Asking, matchType: 'name' | 'id', text: string, limit: number): Promise<LookupResult[]> {
  const { manifest, settings, language, getJson } = asking
  // A type's ID is whatever the service says, so it is not read as a CURIE.
  const type = textOf(settings.class) || undefined
  const headers = { 'accept-language': language }
  if (manifest.isDraft) {
    const body = JSON.stringify({ queries: [{ conditions: [{ matchType, propertyValue: text }], type, limit }] })
    const init = { method: 'POST', body, headers: { ...headers, 'content-type': 'application/json' } }
    const { results } = objectOf(await getJson(urlOf(settings, 'match'), init))
    return resultsOf(objectsOf(results)[0]?.candidates, manifest)
  }
  const body = new URLSearchParams({ queries: JSON.stringify({ q0: { query: text, type, limit } }) })
  const { q0 } = objectOf(await getJson(urlOf(settings, ''), { method: 'POST', body, headers }))
  return resultsOf(objectOf(q0).result, manifest)
}

/** Undefined where it has none for the text. */
async function pageOfSuggestions(asking: Asking, text: string, page: number): Promise<LookupPage | undefined> {
  // Only the first page shows how long a page is.
  const first = await suggest(asking, text)
  if (!first.length) return undefined
  if (page === 0) return { results: first, hasMore: first.length >= SMALLEST_PAGE }
  const results = await suggest(asking, text, page * first.length)
  const ignoresCursor = results[0]?.address === first[0].address
  return ignoresCursor ? { results: [] } : { results, hasMore: results.length >= first.length }
}

/** A query has no offset, so a later page is the end of a longer list. */
async function pageOfMatches(asking: Asking, text: string, page: number): Promise<LookupPage> {
  const end = (page + 1) * PAGE_SIZE
  const all = await match(asking, 'name', text, end)
  return { results: all.slice(end - PAGE_SIZE, end), hasMore: all.length >= end && end < MAX_CANDIDATES }
}

export const reconciliation: Lookup = {
  name: 'reconciliation',

  check(settings) {
    needUrl(settings)
    checkTexts(settings, 'class', 'namespace')
  },

  async search(request) {
    const { settings, text, page } = request
    const asking = { ...request, manifest: await manifestOf(request) }
    // Suggestions suit a half-typed name best, but cannot be limited to a class.
    const suggestions = settings.class ? undefined : await pageOfSuggestions(asking, text, page)
    return suggestions ?? pageOfMatches(asking, text, page)
  },

  async find(request) {
    const asking = { ...request, manifest: await manifestOf(request) }
    const id = idOf(request.address, asking.manifest)
    if (!id) return undefined
    const isIt = (result: LookupResult): boolean => result.address === request.address
    return (await suggest(asking, id)).find(isIt) ?? (await match(asking, 'id', id, PAGE_SIZE)).find(isIt)
  },
}
