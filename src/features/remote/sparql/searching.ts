import { writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { holdsWord, typePattern } from '../../../foundations/rdf/sparql-text.js'
import { isLiteral, type Term } from '../../../foundations/rdf/terms.js'
import { cached, inBatches } from '../../../foundations/util/collections.js'
import type { InstancePage, InstanceQuery } from '../../../store/backend.js'
import { queryWords } from '../../search/matching.js'
import { isRefusedWith } from '../client.js'
import type { Endpoint } from './endpoint.js'
import type { IndexName } from './full-text.js'
import { anyPath, keysByLabel, keysByValue, labelPathsOf, sampleOf } from './text-patterns.js'
import { scanningFor, TextIndex } from './word-patterns.js'

const COUNTS_AT_ONCE = 100
const SAMPLED_RECORDS = 30
// A select sorts no more than these. Nobody scrolls further, and sorting a large class takes seconds.
const MOST_SORTED = 5000
const MOST_SORTED_MATCHES = 500

const sampledLanguages = new WeakMap<Endpoint, Map<string, string[]>>()

/** Whether a sample of the labels has this language and others. Only then is sorting by language worth its time. */
async function mixesLanguages(
  endpoint: Endpoint,
  { withSubclasses, orderPaths, language, signal }: InstanceQuery,
): Promise<boolean> {
  if (!language) return false
  const known = cached(sampledLanguages, endpoint, () => new Map<string, string[]>())
  const key = [...withSubclasses.map(each => each.value), ...orderPaths].join()
  let sampled = known.get(key)
  if (!sampled) {
    const some = sampleOf(endpoint, withSubclasses, SAMPLED_RECORDS)
    const labels = `${some} ${endpoint.scopedForLookup(anyPath(orderPaths, '?key'))}`
    const { rows } = await endpoint.select(`SELECT ?key { ${labels} }`, signal)
    sampled = rows.flatMap(row => (isLiteral(row.key) && row.key.language.toLowerCase().split('-')[0]) || [])
    known.set(key, sampled)
  }
  return sampled.includes(language) && sampled.some(each => each !== language)
}

/** Selects the records of a query that meet each of some patterns. */
function matchingAll(
  endpoint: Endpoint,
  { withSubclasses, filter, except }: InstanceQuery,
  patterns: string[],
): string {
  const typed = typePattern(withSubclasses)
  const conditions = [...patterns, ...(filter ? [`${typed} ${filter}`] : [])]
  const excepted = except.map(each => writeTerm(each)).join(', ')
  const kept = `FILTER(isIRI(?this)) ${excepted && `FILTER(?this NOT IN (${excepted}))`}`
  const selects = (conditions.length ? conditions : [typed]).map(
    pattern => `SELECT DISTINCT ?this { ${endpoint.scoped(pattern)} ${kept} }`,
  )
  // Virtuoso ignores a LIMIT on a query that only wraps another.
  return selects.length === 1 ? selects[0] : `SELECT DISTINCT ?this { ${selects.map(each => `{ ${each} }`).join(' ')} }`
}

async function pageOf(endpoint: Endpoint, query: InstanceQuery, patterns: string[]): Promise<InstancePage> {
  const { text, language, offset, limit, isQuick, signal } = query
  const [word] = queryWords(text)
  const all = matchingAll(endpoint, query, patterns)
  const most = word ? MOST_SORTED_MATCHES : MOST_SORTED
  const matching = isQuick ? `{ ${all} LIMIT ${most} }` : `{ ${all} }`
  const isBest = word
    ? `(MAX(IF(BOUND(?key), IF(${holdsWord('?key', word, { atStart: true })}, 1, 0), 0)) AS ?best)`
    : ''
  // A record is shown in the user's language, so it must not be sorted by another.
  const preferred = (await mixesLanguages(endpoint, query)) ? language : undefined
  const { pattern, first, second } = language ? keysByLabel(labelPathsOf(query), preferred) : keysByValue(query)
  const direction = query.descending ? 'DESC' : 'ASC'
  const keys = `(${first} AS ?first) ${second ? `(${second} AS ?second)` : ''}`
  const sorted = `SELECT ?this ${keys} ${isBest} { ${matching} OPTIONAL { ${endpoint.scopedForLookup(pattern)} } }
    GROUP BY ?this ORDER BY ${isBest && 'DESC(?best)'} ${direction}(?first) ${second ? `${direction}(?second)` : ''} ?this`
  // Virtuoso refuses to sort and skip more than 10,000 rows in one query, but not in two nested ones.
  const paged = `${offset + limit > 10_000 ? `SELECT ?this { { ${sorted} } }` : sorted} LIMIT ${limit} OFFSET ${offset}`
  const count = (): Promise<number> => endpoint.count(all, signal)
  const [{ rows }, total] = await Promise.all([endpoint.select(paged, signal), isQuick ? undefined : count()])
  const instances = rows.map(row => row.this!)
  if (!isQuick) return { instances, total }
  if (instances.length < limit) return { instances, total: offset + instances.length }
  return { instances, count: async () => ({ total: await count(), most }) }
}

/** Searches one endpoint, by its full-text index for as long as that is of use. */
export class Searcher {
  private readonly index?: TextIndex
  private hasIndexFound = false
  /** The text that the index gave nothing for, so that its further pages are scanned for too. */
  private scannedText?: string

  constructor(
    private readonly endpoint: Endpoint,
    private readonly warn: (message: string) => void,
    indexName?: IndexName,
  ) {
    this.index = indexName && new TextIndex(endpoint, indexName)
  }

  async search(query: InstanceQuery): Promise<InstancePage> {
    const { endpoint, index } = this
    const scan = async (): Promise<InstancePage> => pageOf(endpoint, query, await scanningFor(endpoint, query))
    const isScanned = query.offset > 0 && query.text === this.scannedText
    if (!index || isScanned) return scan()
    try {
      const pattern = await index.patternFor(query)
      if (!pattern) return scan()
      const page = await pageOf(endpoint, query, [pattern])
      this.hasIndexFound ||= !!page.instances!.length
      if (page.instances!.length || query.offset || !query.limit) return page
    } catch (error) {
      if (!isRefusedWith(error, 400, 500, 501)) throw error
      this.warn(
        `The full-text index of ${index.name} refused a search, so the records were scanned: ${error.message.slice(0, 200)}`,
      )
      this.scannedText = query.text
      return scan()
    }
    // It finds no part of a word, and perhaps no word without its accents.
    this.scannedText = query.text
    const page = await scan()
    if (page.instances!.length && !this.hasIndexFound)
      this.warn(
        `The full-text index of ${index.name} found nothing where scanning the records did. It may be missing or not built yet`,
      )
    return page
  }
}

export async function countInstances(endpoint: Endpoint, groups: Term[][], signal: AbortSignal): Promise<number[]> {
  const counts = groups.map(() => 0)
  const pairs = groups.map((classes, index) => classes.map(type => `(${index} ${writeTerm(type)})`).join(' '))
  for (const some of inBatches(pairs, COUNTS_AT_ONCE)) {
    const pattern = endpoint.scoped(`VALUES (?group ?type) { ${some.join(' ')} } ?this a ?type . FILTER(isIRI(?this))`)
    const { rows } = await endpoint.select(
      `SELECT ?group (COUNT(DISTINCT ?this) AS ?count) { ${pattern} } GROUP BY ?group`,
      signal,
    )
    for (const { group, count } of rows) if (group) counts[Number(group.value)] = Number(count!.value)
  }
  return counts
}
