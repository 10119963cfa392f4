import type { Solutions } from '../../../foundations/graph/solutions.js'
import { looksLikeHtml } from '../../../foundations/rdf/formats/format.js'
import { quoteText, writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { xsd } from '../../../foundations/rdf/namespaces.js'
import { unionOf } from '../../../foundations/rdf/sparql-text.js'
import {
  blankNode,
  freshLabel,
  isResource,
  isTriple,
  literal,
  namedNode,
  quad,
  taggedText,
  type Term,
} from '../../../foundations/rdf/terms.js'
import { usesKeyword } from '../../../foundations/templates/sparql.js'
import type { Client } from '../client.js'

interface JsonTerm {
  type: string
  value: string & Record<string, JsonTerm>
  datatype?: string
  'xml:lang'?: string
  'its:dir'?: 'ltr' | 'rtl'
}

interface JsonResults {
  head?: { vars?: string[] }
  boolean?: boolean
  results?: { bindings: Record<string, JsonTerm>[] }
}

/** A server's label for a blank node holds within one answer only, so each answer has a stem of its own. */
function termOf(json: JsonTerm, stem: string): Term {
  const { type, value, datatype } = json
  if (type === 'uri') return namedNode(value)
  if (type === 'bnode') return blankNode(`${stem} ${value}`)
  if (type === 'triple')
    return quad(termOf(value.subject, stem), termOf(value.predicate, stem), termOf(value.object, stem))
  return json['xml:lang']
    ? taggedText(value, json['xml:lang'], json['its:dir'])
    : literal(value, datatype && namedNode(datatype))
}

/** Virtuoso's blank nodes have names that hold from one request to the next, and can be written as IRIs. */
export function lastingName(node: Term): Term | undefined {
  const name = isResource(node) && /^(?:\w+ )?(nodeID:\/\/.*)/.exec(node.value)?.[1]
  return name ? namedNode(name) : undefined
}

function readResults(text: string): Solutions {
  let json: JsonResults | undefined
  try {
    json = JSON.parse(text)
  } catch {
    // Explained below.
  }
  if (typeof json?.boolean === 'boolean') {
    return { variables: ['answer'], rows: json.boolean ? [{ answer: literal('true', xsd.boolean) }] : [] }
  }
  if (!json?.results)
    throw new Error(`the answer is ${looksLikeHtml(text) ? 'an HTML page, ' : ''}not SPARQL results in JSON`)
  const stem = freshLabel()
  const rows = json.results.bindings.map(row =>
    Object.fromEntries(Object.entries(row).map(([name, term]) => [name, termOf(term, stem)])),
  )
  return { variables: json.head?.vars ?? [], rows }
}

/** A server that caps its rows does so at a round number. */
const looksCapped = (count: number): boolean => count >= 50 && (count % 50 === 0 || Number.isInteger(Math.log2(count)))

/** The SPARQL 1.1 protocol. */
export class Endpoint {
  /** The most rows that the server has sent at once. A shorter answer was not cut by its cap. */
  mostRows = 0
  /** Set once the server is known to hold RDF 1.2 annotations. */
  hasAnnotations = false
  /** Set once it is known to hold floats or booleans, which cost a third more to fetch as exact triples. */
  hasRoundedValues = false

  constructor(
    readonly client: Client,
    readonly url: string,
    /** The named graph with the data. Without one, all graphs are read. */
    readonly graph?: Term,
    private readonly updateUrl: string = url,
  ) {}

  get everywhere(): Endpoint {
    return new Endpoint(this.client, this.url)
  }

  /** `values` are some that the server has sent or accepted. */
  lookForAnnotations(values: (Term | undefined)[]): void {
    this.hasAnnotations ||= values.some(isTriple)
  }

  /** Binds `?graph` where the data is in named graphs and none was chosen. */
  scoped(pattern: string): string {
    return this.graph
      ? `GRAPH ${writeTerm(this.graph)} { ${pattern} }`
      : `{ ${unionOf([pattern, `GRAPH ?graph { ${pattern} }`])} }`
  }

  /** For a pattern that starts from known nodes. Given the graph by name, Virtuoso would scan all of it instead. */
  scopedForLookup(pattern: string): string {
    return this.graph
      ? `GRAPH ?chosen { ${pattern} } FILTER(CONCAT(STR(?chosen), "") = ${quoteText(this.graph.value)})`
      : this.scoped(pattern)
  }

  /** A query that names no graph itself runs on the chosen one. */
  async select(query: string, signal?: AbortSignal): Promise<Solutions> {
    const headers = { accept: 'application/sparql-results+json' }
    const body = new URLSearchParams({ query })
    if (this.graph && !usesKeyword(query, 'FROM', 'GRAPH')) body.set('default-graph-uri', this.graph.value)
    const solutions = readResults(await this.ask({ body, headers, signal }))
    this.mostRows = Math.max(this.mostRows, solutions.rows.length)
    return solutions
  }

  /** The answer in N-Triples. */
  async construct(query: string, signal?: AbortSignal): Promise<string> {
    const [headers, body] = [{ accept: 'application/n-triples' }, new URLSearchParams({ query })]
    return this.ask({ body, headers, signal })
  }

  /** Undefined where the server has cut the answer short. */
  async selectAll(query: string, signal?: AbortSignal): Promise<Solutions | undefined> {
    const solutions = await this.select(query, signal)
    const { length } = solutions.rows
    const mayBeCut = looksCapped(length) && length === this.mostRows
    return mayBeCut && (await this.count(query, signal)) > length ? undefined : solutions
  }

  async count(query: string, signal?: AbortSignal): Promise<number> {
    const { rows } = await this.select(`SELECT (COUNT(*) AS ?count) { { ${query} } }`, signal)
    return Number(rows[0]?.count?.value ?? 0)
  }

  async update(update: string): Promise<void> {
    await this.client.send(this.updateUrl, { method: 'POST', body: new URLSearchParams({ update }) })
  }

  private async ask(request: RequestInit): Promise<string> {
    const { status, headers, text } = await this.client.read(this.url, { method: 'POST', ...request })
    // When its time is up, Virtuoso sends what it has found so far as a success.
    if (status === 206 || headers.get('x-sql-state') === 'S1TAT')
      throw new Error('the server ran out of time, and sent only a part of its answer')
    return text
  }
}
