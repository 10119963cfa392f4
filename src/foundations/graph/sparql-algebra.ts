// Large, so only ever imported lazily.
import { toAlgebra } from '@traqula/algebra-sparql-1-2'
import { Parser } from '@traqula/parser-sparql-1-2'
import { blankNode, factory, isBlank, isLiteral, isNamed, quad, type Quad, type Term } from '../rdf/terms.js'
import { messageOf } from '../util/errors.js'
import type { Solution } from './solutions.js'

/** The parts of SPARQL's algebra that are read here. */
export interface Operation {
  type: string
  input?: Operation
  graph?: Term
  name?: Term
  silent?: boolean
  updates?: Operation[]
  delete?: Quad[]
  insert?: Quad[]
  where?: Operation
  source?: Term
  destination?: Term
  variable?: Term
  variables?: Term[]
  template?: Quad[]
}

const parser = new Parser()

export function parseSparql(text: string): Operation {
  try {
    return toAlgebra(parser.parse(text), { quads: true, blankToVariable: true }) as Operation
  } catch (cause) {
    const [first, ...more] = messageOf(cause).trim().split('\n')
    const found = more.findLast(line => line.startsWith('but found'))
    throw new Error(`it is not valid SPARQL: ${first.slice(0, 200)}${found ? ` … ${found}` : ''}`, { cause })
  }
}

/** Each operation in a tree, outermost first. Those inside a SERVICE are the other server's business. */
export function* operationsIn(node: unknown): Iterable<Operation> {
  if (typeof node !== 'object' || !node || ('termType' in node && !('type' in node))) return
  if ('type' in node) yield node as Operation
  if ((node as Operation).type !== 'service') for (const child of Object.values(node)) yield* operationsIn(child)
}

/**
 * A template's quads for one solution. One with an unbound variable, or a term out of place, is left out. The labels of
 * its blank nodes start with `stem`.
 */
export function instantiate(template: Quad[], row: Solution, stem: string): Quad[] {
  const bound = (term: Term): Term | undefined => {
    if (term.termType === 'Variable') return row[term.value]
    if (term.termType === 'Quad') return instantiate([term as Quad], row, stem)[0]
    return isBlank(term) ? blankNode(`${stem}_${term.value}`) : term
  }
  return template.flatMap(({ subject, predicate, object, graph }) => {
    const [s, p, o, g] = [subject, predicate, object, graph].map(bound)
    return s && !isLiteral(s) && isNamed(p) && o && g ? factory.fromQuad(quad(s, p, o, g)) : []
  })
}

/** A part of the algebra, with other children. Patterns are terms too, and are copied as such. */
export function copyWith(node: unknown, visit: (child: unknown) => unknown): unknown {
  if (Array.isArray(node)) return node.map(visit)
  if (typeof node !== 'object' || !node) return node
  const entries = Object.entries(node).map(([key, child]) => [key, visit(child)])
  return Object.assign(Object.create(Object.getPrototypeOf(node)), Object.fromEntries(entries))
}
