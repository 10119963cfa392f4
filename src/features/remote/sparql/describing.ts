// A blank node cannot be asked for by name, so a record must come in one answer, with all that is nested in it.
import { Dataset } from '../../../foundations/graph/dataset.js'
import { reachable } from '../../../foundations/graph/graph.js'
import { describe, withAnnotations } from '../../../foundations/graph/records.js'
import type { Solution } from '../../../foundations/graph/solutions.js'
import { writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { rdf, xsd } from '../../../foundations/rdf/namespaces.js'
import { unionOf, valuesClause } from '../../../foundations/rdf/sparql-text.js'
import {
  blankNode,
  distinct,
  freshLabel,
  includesTerm,
  isBlank,
  isLiteral,
  literal,
  mapTerms,
  quad,
  type Quad,
  type Term,
} from '../../../foundations/rdf/terms.js'
import { annotationsIn } from './annotations.js'
import { lastingName, type Endpoint } from './endpoint.js'

export const PLAIN_LEVELS = 3
const MOST_ROUNDS = 30
const LISTS_AT_ONCE = 10
// Virtuoso rounds these, or writes them as numbers, except in STR().
export const READ_AS_TEXT = [xsd.double, xsd.float, xsd.boolean]

interface Reach {
  /** Adds the links that other records have to the nested nodes of the first levels. */
  withLinks?: boolean
  /** How many levels of blank nodes to expect. Deeper ones cost another request. */
  levels?: number
}

/** A pattern that binds any variable to some nodes. */
type Nodes = (variable: string) => string

/** Patterns that bind `last` to a record and to the blank nodes in its first levels. */
export function firstLevels(records: Nodes, last = '?s', levels = PLAIN_LEVELS): string[] {
  return Array.from({ length: levels + 1 }, (_, level) => {
    const node = (index: number): string => (index === level ? last : `${last}Node${index}`)
    const steps = Array.from(
      { length: level },
      (_, at) => `${node(at)} ${last}Link${at} ${node(at + 1)} . FILTER(isBlank(${node(at + 1)}))`,
    )
    return `${records(node(0))} ${steps.join(' ')}`
  })
}

/** The annotations in the first levels of some records, and the annotations of what those say themselves. */
function annotationsOf(records: Nodes): Nodes[] {
  const first = firstLevels(records, '?annotated').map(pattern => annotationsIn(pattern, '?annotated'))
  return [...first, ...first.map(annotations => annotationsIn(annotations('?note'), '?note'))]
}

function quadOf({ s, p, o, graph, text }: Solution): Quad {
  const isReadAsText = text && isLiteral(o) && includesTerm(READ_AS_TEXT, o.datatype)
  return quad(s!, p!, isReadAsText ? literal(text.value, o.datatype) : o!, graph)
}

/** The triples of each `?s` of some patterns. Undefined where that is more than the server sends at once. */
async function triplesOf(endpoint: Endpoint, patterns: string[], signal?: AbortSignal): Promise<Dataset | undefined> {
  const datatypes = READ_AS_TEXT.map(each => writeTerm(each)).join(', ')
  // For any other value the column stays unbound, which saves a fifth of the answer.
  const text = `IF(isLiteral(?o) && DATATYPE(?o) IN (${datatypes}), STR(?o), ?unbound)`
  const triples = endpoint.scopedForLookup(unionOf(patterns.map(pattern => `${pattern} ?s ?p ?o .`)))
  const answer = await endpoint.selectAll(`SELECT DISTINCT ?s ?p ?o ?graph (${text} AS ?text) { ${triples} }`, signal)
  if (!answer) return undefined
  const found = new Dataset(answer.rows.map(quadOf))
  // Many servers show their named graphs in the default graph too.
  for (const { subject, predicate, object, graph } of found.quads())
    if (graph.value) found.delete(quad(subject, predicate, object))
  return found
}

/** The links to blank nodes that the answer says nothing of. Such a node is too deep, or empty. */
export const looseEnds = (found: Dataset): Quad[] =>
  found.quads().filter(({ object }) => isBlank(object) && !found.describes(object))

/** Where blank nodes have lasting names, the rest is asked for by name. */
async function continuedByName(endpoint: Endpoint, found: Dataset, signal?: AbortSignal): Promise<Dataset | undefined> {
  const stem = freshLabel()
  const asked = new Set<string>()
  const unify = (term: Term): Term => {
    const name = lastingName(term)
    return name ? blankNode(`${stem} ${name.value}`) : term
  }
  const all = new Dataset(found.quads().map(each => mapTerms(each, unify)))
  for (;;) {
    const open = distinct(looseEnds(all).map(link => link.object)).filter(node => !asked.has(node.value))
    if (!open.length) return all
    for (const node of open) asked.add(node.value)
    // Virtuoso finds nothing for a single such name in VALUES, and cannot start a repeating path from there.
    const names = (variable: string): string =>
      valuesClause(variable, [...open.map(node => lastingName(node)!), rdf.nil])
    const cells = open.filter(node => all.subjects(rdf.rest, node).length).slice(0, LISTS_AT_ONCE)
    const tails = cells.map(cell => `${writeTerm(lastingName(cell)!)} ${writeTerm(rdf.rest)}+ ?s .`)
    const more = await triplesOf(endpoint, [...firstLevels(names), ...tails], signal)
    if (!more) return undefined
    for (const each of more) all.add(mapTerms(each, unify))
  }
}

/** Asks again, and now follows to any depth the predicates that were seen to lead to blank nodes. */
export async function describeMatches(
  endpoint: Endpoint,
  records: Nodes,
  signal?: AbortSignal,
  { withLinks, levels }: Reach = {},
): Promise<Dataset | undefined> {
  const annotations = endpoint.hasAnnotations ? annotationsOf(records) : []
  const links = withLinks ? firstLevels(records, '?o').slice(1) : []
  const near = [
    ...firstLevels(records, '?s', levels),
    ...links,
    ...annotations.flatMap(each => firstLevels(each, '?s', 1)),
  ]
  let found = await triplesOf(endpoint, near, signal)
  let followed: Term[] = []
  for (let round = 0; found && round < MOST_ROUNDS; round++) {
    const known = found
    const ends = looseEnds(known)
    if (ends.length && ends.every(link => lastingName(link.object))) return continuedByName(endpoint, known, signal)
    const above = reachable(
      ends.map(link => link.object),
      node => known.subjects(null, node).filter(isBlank),
    )
    const predicates = distinct([
      ...followed,
      ...above.flatMap(node => known.quads(null, null, node)).map(link => link.predicate),
    ])
    if (predicates.length === followed.length) return known
    followed = predicates
    const anyFollowed = followed.map(each => writeTerm(each)).join('|')
    const deepIn = (start: Nodes, last: string): string =>
      `${start('?record')} ?record (${anyFollowed})+ ${last} . FILTER(isBlank(${last}))`
    const deep = [records, ...annotations].map(start => deepIn(start, '?s'))
    const onDeep = endpoint.hasAnnotations ? firstLevels(annotationsIn(deepIn(records, '?deep'), '?deep')) : []
    found = await triplesOf(endpoint, [...near, ...deep, ...onDeep], signal)
  }
  if (found) throw new Error('a record is nested too deeply')
}

export async function describeRecords(
  endpoint: Endpoint,
  records: Term[],
  signal?: AbortSignal,
  reach: Reach = {},
): Promise<Quad[]> {
  if (!records.length) return []
  const found = await describeMatches(endpoint, variable => valuesClause(variable, records), signal, reach)
  if (found) return reach.withLinks ? found.quads() : withAnnotations(found, describe(found, records))
  if (records.length === 1) throw new Error(`${records[0].value} has more triples than the server sends in one answer`)
  const halves = [records.slice(0, records.length >> 1), records.slice(records.length >> 1)]
  return (await Promise.all(halves.map(half => describeRecords(endpoint, half, signal, reach)))).flat()
}
