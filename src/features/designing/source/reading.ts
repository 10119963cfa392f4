import { Parser, type Token } from 'n3'
import { relocate } from '../../../foundations/graph/blank-nodes.js'
import { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { parseTurtleSync } from '../../../foundations/rdf/formats/n3-reader.js'
import { blankNode, factory, freshLabel, isBlank, mapTerms, quad } from '../../../foundations/rdf/terms.js'
import type { Quad, Term } from '../../../foundations/rdf/terms.js'
import { DEFAULT_LIMITS } from '../../../store/sources/documents.js'

export interface Triple {
  quad: Quad
  line: number
  /** How many full stops stand before it. */
  statement: number
}

/** A Turtle text, with the place of each triple. */
export interface Source {
  text: string
  triples: Triple[]
  prefixes: Record<string, string>
  statementCount: number
}

/** Throws a `ParseError` with the line. */
export function readSource(text: string): Source {
  // The usual reader holds the limits, and words the faults.
  parseTurtleSync(text, { maxDepth: DEFAULT_LIMITS.maxDepth })
  const source: Source = { text, triples: [], prefixes: {}, statementCount: 0 }
  // A triple is complete only at the token after it, which may be on a later line.
  let line = 1
  const onTokenEnd = (token: Token): void => {
    line = token.line
    if (token.type === '.') source.statementCount++
  }
  const places = new Map<Quad, Triple>()
  const noting = Object.create(factory)
  noting.blankNode = blankNode
  noting.quad = (...terms: Parameters<typeof quad>): Quad => {
    const made = quad(...terms)
    places.set(made, { quad: made, line, statement: source.statementCount })
    return made
  }
  const onPrefix = (prefix: string, iri: Term): unknown => (source.prefixes[prefix] = iri.value)
  const parser = new Parser({ factory: noting, blankNodePrefix: `${freshLabel()}_` })
  const quads: Quad[] = parser.parse(text, { onPrefix, onTokenEnd } as never) as never
  source.triples = quads.map(each => places.get(each)!)
  return source
}

/** Gives the blank nodes of a text the labels that they have in a graph, so that only real differences remain. */
export function alignedWith(graph: Graph, source: Source): Source {
  const found = relocate(graph, new Dataset(source.triples.map(each => each.quad)))
  const oldNodes = new Map(Array.from(found, ([label, node]) => [node.value, blankNode(label)]))
  const align = (term: Term): Term => (isBlank(term) && oldNodes.get(term.value)) || term
  return { ...source, triples: source.triples.map(each => ({ ...each, quad: mapTerms(each.quad, align) })) }
}
