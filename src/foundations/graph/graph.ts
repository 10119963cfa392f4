import { rdf } from '../rdf/namespaces.js'
import { distinct, termKey, type Quad, type Term } from '../rdf/terms.js'

/** A position in a pattern: a term, or nothing for any term. */
export type Slot = Term | null | undefined

/** Something to read triples from. The helpers look at all named graphs together. */
export abstract class Graph {
  /** The matching quads in the order they were added, in an array that is the caller's to keep. */
  abstract quads(subject?: Slot, predicate?: Slot, object?: Slot, graph?: Slot): Quad[]

  objects(subject: Slot, predicate: Slot): Term[] {
    return distinct(this.quads(subject, predicate).map(each => each.object))
  }

  subjects(predicate: Slot, object: Slot): Term[] {
    return distinct(this.quads(null, predicate, object).map(each => each.subject))
  }

  object(subject: Term, predicate: Term): Term | undefined {
    return this.quads(subject, predicate)[0]?.object
  }

  has({ subject, predicate, object, graph }: Quad): boolean {
    return this.quads(subject, predicate, object, graph).length > 0
  }

  describes(subject: Term): boolean {
    return this.quads(subject).length > 0
  }

  /** The nodes of an RDF list, or undefined where `head` does not start a well-formed one. */
  listCells(head: Term): Term[] | undefined {
    const cells = new Map<string, Term>()
    for (let cell = head; !cell.equals(rdf.nil);) {
      const rest = this.objects(cell, rdf.rest)
      if (rest.length !== 1 || this.objects(cell, rdf.first).length !== 1 || cells.has(termKey(cell))) return undefined
      cells.set(termKey(cell), cell)
      cell = rest[0]
    }
    return [...cells.values()]
  }

  list(head: Term): Term[] | undefined {
    return this.listCells(head)?.map(cell => this.object(cell, rdf.first)!)
  }
}

/** A graph that answers from a function. */
export class GraphView extends Graph {
  constructor(private readonly find: Graph['quads']) {
    super()
  }

  quads(subject?: Slot, predicate?: Slot, object?: Slot, graph?: Slot): Quad[] {
    return this.find(subject, predicate, object, graph)
  }
}

export function union(first: Graph, second: Graph): Graph {
  return new GraphView((subject, predicate, object, graph) => {
    const own = first.quads(subject, predicate, object, graph)
    const more = second.quads(subject, predicate, object, graph)
    return more.length ? own.concat(more) : own
  })
}

/** The start terms and all that `next` leads to from them, nearest first. */
export function reachable(start: Term[], next: (term: Term) => Term[]): Term[] {
  const found = new Map(start.map(term => [termKey(term), term]))
  for (const term of found.values()) for (const each of next(term)) found.set(termKey(each), each)
  return [...found.values()]
}
