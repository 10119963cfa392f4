// Virtuoso writes triples three times as fast as rows, and in less than half the bytes.
import { Dataset } from '../../../foundations/graph/dataset.js'
import { writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { parseTurtleSync } from '../../../foundations/rdf/formats/n3-reader.js'
import { unionOf, valuesClause } from '../../../foundations/rdf/sparql-text.js'
import { includesTerm, isBlank, isLiteral, literal, quad } from '../../../foundations/rdf/terms.js'
import type { Quad, Term } from '../../../foundations/rdf/terms.js'
import { isRefusedWith } from '../client.js'
import { firstLevels, looseEnds, READ_AS_TEXT } from './describing.js'
import type { Endpoint } from './endpoint.js'

/** Stands for a datatype whose values the server would round, so that they come as they are stored. */
const standInFor = (datatype: Term): string => `urn:shacl-elements:text-of:${datatype.value}`

function queryFor(endpoint: Endpoint, records: Term[], levels: number): string {
  const patterns = firstLevels(variable => valuesClause(variable, records), '?s', levels)
  const triples = endpoint.scopedForLookup(unionOf(patterns.map(pattern => `${pattern} ?s ?p ?o .`)))
  if (!endpoint.hasRoundedValues) return `CONSTRUCT { ?s ?p ?o } { ${triples} }`
  const text = READ_AS_TEXT.reduce(
    (otherwise, each) => `IF(DATATYPE(?o) = ${writeTerm(each)}, STRDT(STR(?o), <${standInFor(each)}>), ${otherwise})`,
    '?unbound',
  )
  return `CONSTRUCT { ?s ?p ?o . ?s ?p ?text } { ${triples} BIND(IF(isLiteral(?o), ${text}, ?unbound) AS ?text) }`
}

const isRounded = ({ object }: Quad): boolean => isLiteral(object) && includesTerm(READ_AS_TEXT, object.datatype)

function asStored(each: Quad): Quad | Quad[] {
  const { subject, predicate, object } = each
  if (isRounded(each)) return []
  if (!isLiteral(object)) return each
  const datatype = READ_AS_TEXT.find(candidate => standInFor(candidate) === object.datatype.value)
  return datatype ? quad(subject, predicate, literal(object.value, datatype)) : each
}

/** A node with several links comes in more rows than it has triples, so the server's cap could have cut them unseen. */
function sharesNodes(quads: Quad[]): boolean {
  const linked = quads.map(each => each.object).filter(isBlank)
  return new Set(linked.map(node => node.value)).size < linked.length
}

async function constructed(endpoint: Endpoint, query: string, signal: AbortSignal): Promise<Quad[] | undefined> {
  const text = await endpoint.construct(query, signal).catch(error => {
    if (!isRefusedWith(error, 400, 406, 500, 501)) throw error
  })
  try {
    return text ? parseTurtleSync(text, { maxDepth: Infinity }) : undefined
  } catch {
    // A server may hold an IRI that N-Triples cannot.
    return undefined
  }
}

/** Undefined wherever the answer may lack something, such as a graph's name or a deeper node. Rows then have to do. */
export async function constructRecords(
  endpoint: Endpoint,
  records: Term[],
  levels: number,
  signal: AbortSignal,
): Promise<Quad[] | undefined> {
  if (!endpoint.graph || endpoint.hasAnnotations) return undefined
  const asksForTexts = endpoint.hasRoundedValues
  const quads = await constructed(endpoint, queryFor(endpoint, records, levels), signal)
  if (!asksForTexts && quads?.some(isRounded)) {
    endpoint.hasRoundedValues = true
    return constructRecords(endpoint, records, levels, signal)
  }
  if (!quads || quads.length >= endpoint.mostRows || sharesNodes(quads)) return undefined
  const stored = quads.flatMap(asStored)
  const found = new Dataset(stored)
  return records.every(record => found.describes(record)) && !looseEnds(found).length ? stored : undefined
}
