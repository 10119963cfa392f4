import { annotatedRecords } from '../../../foundations/graph/annotated-records.js'
import { reachable } from '../../../foundations/graph/graph.js'
import { quoteText, writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { xsd } from '../../../foundations/rdf/namespaces.js'
import { typePattern, valuesClause } from '../../../foundations/rdf/sparql-text.js'
import { isNamed, literal, type Term } from '../../../foundations/rdf/terms.js'
import { inBatches } from '../../../foundations/util/collections.js'
import { withSubclasses } from '../../../shacl/shapes/classes.js'
import { askForAnnotations } from '../../remote/sparql/annotations.js'
import { BulkDescriber } from '../../remote/sparql/bulk-describer.js'
import { Endpoint } from '../../remote/sparql/endpoint.js'
import type { Chunk, Connector, FetchRequest } from '../connector.js'
import type { Pipe } from '../pipe.js'
import { isInteger, timeOf } from '../time-axis.js'
import { CHUNK_SIZE, urlOf } from './source.js'

// The server sorts all remaining records for each list, however short.
const LISTED_AT_ONCE = 10_000
const RECHECKED_AT_ONCE = 500

function endpointOf(pipe: Pipe): Endpoint {
  const { graph } = pipe.parameters
  return new Endpoint(pipe.client, urlOf(pipe), graph ? pipe.store.definitions.resolve(graph) : undefined)
}

function recordPattern({ parameters, store: { definitions } }: Pipe): string {
  const classes = parameters.class
    ? withSubclasses(definitions.shapes.background, [definitions.resolve(parameters.class)])
    : []
  return `${typePattern(classes)} FILTER(isIRI(?this))`
}

/** Servers differ in comparing a date, or a time without a zone, with one that has a zone. Those go by their text. */
function comparison(operator: '>=' | '<', time: string): string {
  if (isInteger(time)) return `?time ${operator} ${writeTerm(literal(time, xsd.integer))}`
  const byDay = `SUBSTR(STR(?time), 1, 10) ${operator[0]}= ${quoteText(time.slice(0, 10))}`
  const byText = `IF(CONTAINS(STR(?time), "T"), STR(?time) ${operator} ${quoteText(time.slice(0, 19))}, ${byDay})`
  const hasZone = `REGEX(STR(?time), "T.*[Z+-]") && DATATYPE(?time) != ${writeTerm(xsd.string)}`
  return `IF(${hasZone}, ?time ${operator} ${writeTerm(literal(time, xsd.dateTime))}, ${byText})`
}

const timePattern = ({ holdings }: Pipe): string => `?this ${writeTerm(holdings.timeProperty!)} ?time`

function windowPattern(pipe: Pipe, { begin, end }: FetchRequest): string {
  const tests = [...(begin ? [comparison('>=', begin)] : []), ...(end ? [comparison('<', end)] : [])]
  return `${timePattern(pipe)} . FILTER(${tests.join(' && ') || true}) ${recordPattern(pipe)}`
}

/** Its failure is thrown where it is awaited, if the run gets there. */
function ahead<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined)
  return work
}

/** Goes through the records in the order of their IRIs, so that no change and no cap on rows makes it skip one. */
async function* recordBatches(
  endpoint: Endpoint,
  pattern: string,
  size: number,
  { cursor, offset = 0, limit = Infinity, signal }: FetchRequest,
): AsyncGenerator<Term[]> {
  const list = async (after: string | undefined, left: number): Promise<Term[]> => {
    if (left <= 0) return []
    const later = after === undefined ? '' : `FILTER(STR(?this) > ${quoteText(after)})`
    const sorted = `SELECT DISTINCT ?this { ${endpoint.scoped(`${pattern} ${later}`)} } ORDER BY STR(?this)`
    const page = after === undefined && offset ? `SELECT ?this { { ${sorted} } } OFFSET ${offset}` : sorted
    const { rows } = await endpoint.select(`${page} LIMIT ${Math.min(LISTED_AT_ONCE, left)}`, signal)
    return rows.map(row => row.this!)
  }
  let left = limit
  for (let found = await list(cursor, left); found.length;) {
    left -= found.length
    const after = found[found.length - 1].value
    // After a full list there is surely more, and the server sorts that meanwhile.
    const following = found.length === LISTED_AT_ONCE ? ahead(list(after, left)) : undefined
    yield* inBatches(found, size)
    found = await (following ?? list(after, left))
  }
}

/** The server works on the next chunk while one is stored. */
async function* chunksOf(pipe: Pipe, pattern: string, request: FetchRequest): AsyncGenerator<Chunk> {
  const endpoint = endpointOf(pipe)
  await askForAnnotations(endpoint, request.signal)
  const batches = recordBatches(endpoint, pattern, pipe.parameters.fetch?.limit ?? CHUNK_SIZE, request)
  const describer = new BulkDescriber(endpoint, request.signal)
  const nextChunk = async (): Promise<Chunk | undefined> => {
    const { value: found, done } = await batches.next()
    return done ? undefined : { records: await describer.describe(found), cursor: found[found.length - 1].value }
  }
  for (let chunk = await nextChunk(); chunk;) {
    const following = ahead(nextChunk())
    yield chunk
    chunk = await following
  }
}

export const sparqlConnector: Connector = {
  name: 'sparql',
  isComplete: true,
  fetch: (pipe, request) => chunksOf(pipe, request.begin ? windowPattern(pipe, request) : recordPattern(pipe), request),

  async span(pipe, request) {
    const endpoint = endpointOf(pipe)
    const { rows } = await endpoint.select(
      `SELECT (MIN(?time) AS ?first) (MAX(?time) AS ?last) { ${endpoint.scoped(windowPattern(pipe, request))} }`,
      request.signal,
    )
    const [first, last] = [timeOf(rows[0]?.first), timeOf(rows[0]?.last)]
    return first && last ? [first, last] : undefined
  },

  async *recheck(pipe, records: Term[], signal) {
    const { source } = pipe.store
    // An annotation with an IRI comes only with the record that it is about.
    const annotated = (node: Term): Term[] => annotatedRecords(source, node)
    for (const some of inBatches(reachable(records, annotated).filter(isNamed), RECHECKED_AT_ONCE))
      yield* chunksOf(pipe, `${valuesClause('?this', some)} ${recordPattern(pipe)}`, { signal })
    yield* chunksOf(pipe, `${recordPattern(pipe)} FILTER NOT EXISTS { ${timePattern(pipe)} }`, { signal })
  },
}
