// What a search form asks for, as a test on the local graph and as a SPARQL pattern. The two must agree.
import type { Graph } from '../../foundations/graph/graph.js'
import { compareValues } from '../../foundations/rdf/datatypes/index.js'
import { quoteText, writeTerm } from '../../foundations/rdf/formats/n-quads.js'
import { xsd } from '../../foundations/rdf/namespaces.js'
import { freshVariable, holdsWord, typePattern } from '../../foundations/rdf/sparql-text.js'
import { includesTerm, isLiteral, type Term } from '../../foundations/rdf/terms.js'
import { foldText } from '../../foundations/util/folding.js'
import { valuesAt, writePath, type Path } from '../../shacl/shapes/path.js'
import { queryWords } from '../search/matching.js'

/** A record meets it if one of its values at the path meets all that is given. */
export interface Criterion {
  /** In SPARQL's syntax. */
  path: string
  /** Each word must occur, in any case and with any accents. */
  text?: string
  min?: Term
  max?: Term
  oneOf?: Term[]
}

/**
 * What a search form asks for.
 *
 * @example
 * const urlOf = ({ sparql }: SearchQuery) => `https://example.org/sparql?query=${encodeURIComponent(sparql)}`
 */
export interface SearchQuery {
  /** The classes whose records are searched. */
  classes: Term[]
  /** What the user has asked of each field. */
  criteria: Criterion[]
  /** A SELECT for the matching records, as `?this`. */
  sparql: string
  /** @internal */
  filter: { pattern: string; matches(graph: Graph, record: Term): boolean }
}

export type Condition = Omit<Criterion, 'path'> & { path: Path }

/** SPARQL 1.1 cannot compare these, but their texts sort as they do. */
const SORTED_AS_TEXT = [xsd.date, xsd.gYear, xsd.gYearMonth, xsd.time]

function meets(value: Term, { text, min, max, oneOf }: Condition): boolean {
  const holdsText = !text || (isLiteral(value) && queryWords(text).every(word => foldText(value.value).includes(word)))
  return (
    holdsText &&
    (!oneOf || includesTerm(oneOf, value)) &&
    (!min || compareValues(value, min)! >= 0) &&
    (!max || compareValues(value, max)! <= 0)
  )
}

function patternFor({ path, text, min, max, oneOf }: Condition): string {
  const value = freshVariable()
  const bound = (operator: string, limit?: Term): string[] => {
    if (!isLiteral(limit)) return []
    if (!includesTerm(SORTED_AS_TEXT, limit.datatype)) return [`${value} ${operator} ${writeTerm(limit)}`]
    return [
      `DATATYPE(${value}) = ${writeTerm(limit.datatype)}`,
      `SUBSTR(STR(${value}), 1, ${limit.value.length}) ${operator} ${quoteText(limit.value)}`,
    ]
  }
  const tests = [
    ...queryWords(text ?? '').map(word => holdsWord(value, word)),
    ...bound('>=', min),
    ...bound('<=', max),
    ...(oneOf ? [`${value} IN (${oneOf.map(each => writeTerm(each)).join(', ')})`] : []),
  ]
  return `?this ${writePath(path)} ${value} . FILTER(${tests.join(' && ') || true})`
}

/** `classes` are given with their subclasses. */
export function searchQuery(classes: Term[], conditions: Condition[]): SearchQuery {
  const patterns = conditions.map(patternFor)
  const matches = (graph: Graph, record: Term): boolean =>
    conditions.every(each => valuesAt(graph, record, each.path).some(value => meets(value, each)))
  const lines = [typePattern(classes), ...patterns].map(line => `  ${line}\n`)
  const query = {
    classes,
    criteria: conditions.map(each => ({ ...each, path: writePath(each.path) })),
    sparql: `SELECT DISTINCT ?this WHERE {\n${lines.join('')}}\n`,
  }
  return Object.defineProperty(query, 'filter', { value: { pattern: patterns.join(' '), matches } }) as SearchQuery
}
