// Patterns for the texts that a list shows of `?this`, and the keys that sort by them.
import { quoteText } from '../../../foundations/rdf/formats/n-quads.js'
import { freshVariable, typePattern, unionOf } from '../../../foundations/rdf/sparql-text.js'
import type { Term } from '../../../foundations/rdf/terms.js'
import type { InstanceQuery } from '../../../store/backend.js'
import type { Endpoint } from './endpoint.js'

const RANK_DIGITS = 3

export const isPlain = (path: string): boolean => /^<[^>]*>$/.test(path)

export const sampleOf = (endpoint: Endpoint, classes: Term[], size: number): string =>
  `{ SELECT DISTINCT ?this { ${endpoint.scoped(typePattern(classes))} } LIMIT ${size} }`

const asText = (predicate: string): string => quoteText(predicate.slice(1, -1))

/** Compares predicates as text. Virtuoso would otherwise start from them and not from the records, which takes seconds. */
const isOneOf = (variable: string, predicates: string[]): string =>
  `FILTER(STR(${variable}) IN (${predicates.map(asText).join(', ')}))`

export const isAmong = (variable: string, predicates: string[]): string =>
  `FILTER(${variable} IN (${predicates.join(', ')}))`

/** Plain predicates share one pattern, since some servers multiply out every union in a query. */
function pathPattern(paths: string[], value: string, predicate: string, filter: typeof isOneOf): string {
  const predicates = paths.filter(isPlain)
  const plain = predicates.length ? [`?this ${predicate} ${value} . ${filter(predicate, predicates)}`] : []
  const longer = paths.filter(path => !isPlain(path)).map(path => `?this ${path} ${value}`)
  return `{ ${unionOf([...plain, ...longer])} }`
}

/** For records that are known already. */
export const anyPath = (paths: string[], value: string, predicate: string = freshVariable()): string =>
  pathPattern(paths, value, predicate, isOneOf)

/** For a scan, where starting from the predicates spares the server all other triples. */
export const scannedPath = (paths: string[], value: string): string =>
  pathPattern(paths, value, freshVariable(), isAmong)

/** The paths that labels are made from, in the order in which the templates try them. Those of descriptions follow. */
export const labelPathsOf = ({ textPaths, orderPaths }: InstanceQuery): string[] =>
  textPaths.slice(0, textPaths.findLastIndex(path => orderPaths.includes(path)) + 1)

/** `pattern` binds `?key`, and `first` and `second` are the aggregates that sort a record. */
export interface SortKeys {
  pattern: string
  first: string
  second?: string
}

export const keysByValue = ({ orderPaths }: InstanceQuery): SortKeys => ({
  pattern: anyPath(orderPaths, '?key'),
  first: 'MIN(?key)',
})

/**
 * Each text gets the rank of its path before it, so that the least is the one with which the label starts. The greatest,
 * such as a family name, breaks ties. With a `language`, its texts come before untagged ones, and those before others.
 */
export function keysByLabel(paths: string[], language?: string): SortKeys {
  const rankOf = (path: string): string => quoteText(String(paths.indexOf(path)).padStart(RANK_DIGITS, '0'))
  const predicates = paths.filter(isPlain)
  const longer = paths.filter(path => !isPlain(path))
  const patterns = [
    ...(predicates.length ? [anyPath(predicates, '?key', '?by')] : []),
    ...longer.map(path => `?this ${path} ?key BIND(${rankOf(path)} AS ?rank)`),
  ]
  const byPredicate = predicates.reduceRight(
    (otherwise, each) => `IF(?by = ${each}, ${rankOf(each)}, ${otherwise})`,
    '""',
  )
  const byPath = longer.length ? `IF(BOUND(?rank), ?rank, ${byPredicate})` : byPredicate
  const byLanguage = language
    ? `IF(!isLiteral(?key) || LANG(?key) = "", "1", IF(LANGMATCHES(LANG(?key), ${quoteText(language)}), "0", "2"))`
    : '"0"'
  const ranked = `IF(BOUND(?key) && !isBlank(?key), CONCAT(${byPath}, ${byLanguage}, STR(?key)), "9999")`
  return {
    pattern: `{ ${unionOf(patterns)} }`,
    first: `LCASE(SUBSTR(MIN(${ranked}), ${RANK_DIGITS + 2}))`,
    second: `MAX(${ranked})`,
  }
}
