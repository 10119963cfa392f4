// Asks the server whether it has some triples, where reading them back cannot tell.
import type { Graph } from '../../../foundations/graph/graph.js'
import { describe } from '../../../foundations/graph/records.js'
import { writeQuadBlock } from '../../../foundations/graph/sparql-update.js'
import { writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { xsd } from '../../../foundations/rdf/namespaces.js'
import { freshVariable } from '../../../foundations/rdf/sparql-text.js'
import {
  distinct,
  factory,
  includesTerm,
  isBlank,
  isLiteral,
  mapTerms,
  quad,
  type Quad,
  type Term,
} from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import type { Endpoint } from './endpoint.js'

export const isFloat = (term: Term): boolean => isLiteral(term) && includesTerm([xsd.double, xsd.float], term.datatype)

/** Writes triples as patterns, in which the same term always becomes the same variable. */
class Patterns {
  private readonly variables = new Map<string, Term>()

  constructor(private readonly isOpen: (term: Term) => boolean) {}

  termFor(term: Term): Term {
    return this.isOpen(term)
      ? cached(this.variables, term.value, () => factory.variable!(freshVariable().slice(1)))
      : term
  }

  write(quads: Quad[]): string {
    return writeQuadBlock(
      quads.map(each => mapTerms(quad(each.subject, each.predicate, each.object), term => this.termFor(term))),
    )
  }
}

const ask = async (endpoint: Endpoint, pattern: string): Promise<boolean> =>
  (await endpoint.select(`ASK { ${endpoint.scoped(pattern)} }`)).rows.length > 0

/** A server that stores a value in another spelling finds it by the one that it was sent in. */
export const hasTriples = (endpoint: Endpoint, quads: Quad[]): Promise<boolean> =>
  ask(endpoint, new Patterns(isBlank).write(quads))

/**
 * Whether the server has a blank node that says what `graph` says of `record`, and none of `absent`.
 * With `isWhole`, it must have no other property, and nothing may link to it.
 */
export function hasUnnamed(
  endpoint: Endpoint,
  graph: Graph,
  record: Term,
  { absent = [], isWhole = false }: { absent?: Quad[]; isWhole?: boolean } = {},
): Promise<boolean> {
  // A float may not have been read digit for digit.
  const isOpen = (term: Term): boolean => isBlank(term) || isFloat(term)
  const patterns = new Patterns(isOpen)
  const root = writeTerm(patterns.termFor(record))
  const properties = distinct(graph.quads(record).map(each => each.predicate)).map(each => writeTerm(each))
  const excluded = absent
    .filter(each => graph.describes(each.subject) && !isOpen(each.object))
    .map(each => patterns.write([each]))
  if (isWhole)
    excluded.push(`?holder ?holds ${root}`, `${root} ?other ?value FILTER(?other NOT IN (${properties.join(', ')}))`)
  const filters = [`FILTER(isBlank(${root}))`, ...excluded.map(each => `FILTER NOT EXISTS { ${each} }`)]
  return ask(endpoint, patterns.write(describe(graph, [record])) + filters.join(' '))
}
