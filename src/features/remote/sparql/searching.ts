import { quoteText, writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { freshVariable, holdsWord, typePattern, unionOf } from '../../../foundations/rdf/sparql-text.js'
import { isLiteral, type Term } from '../../../foundations/rdf/terms.js'
import { cached, inBatches } from '../../../foundations/util/collections.js'
import type { InstancePage, InstanceQuery } from '../../../store/backend.js'
import { queryWords } from '../../search/matching.js'
import type { Endpoint } from './endpoint.js'

const MOST_WORDS = 6
const COUNTS_AT_ONCE = 100
const SAMPLED_LABELS = 50

/** Plain predicates share one pattern, since some servers multiply out every union in a query. */
function anyPath(paths: string[], value: string): string {
  const predicates = paths.filter(path => /^<[^>]*>$/.test(path))
  const predicate = freshVariable()
  const plain = predicates.length
    ? [`?this ${predicate} ${value} . FILTER(${predicate} IN (${predicates.join(', ')}))`]
    : []
  const longer = paths.filter(path => !predicates.includes(path)).map(path => `?this ${path} ${value}`)
  return `{ ${unionOf([...plain, ...longer])} }`
}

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
    const labels = endpoint.scoped(`${typePattern(withSubclasses)} ${anyPath(orderPaths, '?key')}`)
    const { rows } = await endpoint.select(`SELECT ?key { ${labels} } LIMIT ${SAMPLED_LABELS}`, signal)
    sampled = rows.flatMap(row => (isLiteral(row.key) && row.key.language.toLowerCase().split('-')[0]) || [])
    known.set(key, sampled)
  }
  return sampled.includes(language) && sampled.some(each => each !== language)
}

export async function searchInstances(endpoint: Endpoint, query: InstanceQuery): Promise<InstancePage> {
  const { withSubclasses, text, textPaths, orderPaths, filter, except, offset, limit, signal } = query
  const words = queryWords(text).slice(0, MOST_WORDS)
  const typed = typePattern(withSubclasses)
  const hasWord = (word: string): string =>
    unionOf([
      `${typed} ${anyPath(textPaths, '?text')} FILTER(${holdsWord('?text', word)})`,
      `${typed} FILTER(CONTAINS(LCASE(STR(?this)), ${quoteText(word)}))`,
    ])
  const conditions = [...words.map(hasWord), ...(filter ? [`${typed} ${filter}`] : [])]
  const excepted = except.map(each => writeTerm(each)).join(', ')
  const kept = `FILTER(isIRI(?this)) ${excepted && `FILTER(?this NOT IN (${excepted}))`}`
  const matching = (conditions.length ? conditions : [typed])
    .map(pattern => `{ SELECT DISTINCT ?this { ${endpoint.scoped(pattern)} ${kept} } }`)
    .join(' ')
  const isBest = words.length
    ? `(MAX(IF(BOUND(?key), IF(${holdsWord('?key', words[0], { atStart: true })}, 1, 0), 0)) AS ?best)`
    : ''
  const keys = anyPath(orderPaths, '?key')
  const isMixed = await mixesLanguages(endpoint, query)
  // A record is shown in the user's language, so it must not be sorted by another.
  const shown = isMixed ? `FILTER(LANG(?key) = "" || LANGMATCHES(LANG(?key), ${quoteText(query.language!)}))` : ''
  const first = `(${isMixed ? 'STR(MIN(?key))' : 'MIN(?key)'} AS ?first)`
  const sorted = `SELECT ?this ${first} ${isBest} { ${matching} OPTIONAL { ${endpoint.scoped(keys)} ${shown} } }
    GROUP BY ?this ORDER BY ${isBest && 'DESC(?best)'} ${query.descending ? 'DESC' : 'ASC'}(?first) ?this`
  const [page, total] = await Promise.all([
    // Virtuoso refuses to sort and skip more than 10,000 rows in one query, but not in two nested ones.
    endpoint.select(
      `${offset + limit > 10_000 ? `SELECT ?this { { ${sorted} } }` : sorted} LIMIT ${limit} OFFSET ${offset}`,
      signal,
    ),
    endpoint.count(`SELECT ?this { ${matching} }`, signal),
  ])
  return { instances: page.rows.map(row => row.this!), total }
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
