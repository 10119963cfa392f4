// A pattern for a blank node also matches a node that only says more. These SPARQL filters rule such rivals out.
import { writeTerm } from '../rdf/formats/n-quads.js'
import { isBlank, type Quad, type Term } from '../rdf/terms.js'
import type { Graph } from './graph.js'

export class NodeFilters {
  private readonly peers = new Map<string, Term[]>()

  constructor(
    private readonly graph: Graph,
    private readonly variableFor: (term: Term) => Term,
  ) {}

  for(node: Term): string[] {
    const rivals = this.peersOf(node).filter(each => !each.equals(node))
    return [
      ...new Set([`FILTER(isBlank(${this.nameOf(node)}))`, ...rivals.flatMap(rival => this.against(node, rival))]),
    ]
  }

  private nameOf(node: Term): string {
    return writeTerm(this.variableFor(node))
  }

  private has(node: Term, { predicate, object }: Quad): boolean {
    return this.graph.quads(node, predicate, object).length > 0
  }

  /** The blank nodes at the end of the same way down as this one, that have all its plain values. */
  private peersOf(node: Term): Term[] {
    const { graph, peers } = this
    const way = new Map<string, [Term, Quad | undefined]>()
    for (let at: Term | undefined = node; at && isBlank(at) && !peers.has(at.value) && !way.has(at.value);) {
      const link: Quad | undefined = graph.quads(null, null, at)[0]
      way.set(at.value, [at, link])
      at = link?.subject
    }
    for (const [each, link] of [...way.values()].reverse()) {
      const facts = graph.quads(each).filter(fact => !isBlank(fact.object))
      const [first] = facts.length ? facts : graph.quads(each)
      const holders = link && ((isBlank(link.subject) && peers.get(link.subject.value)) || [link.subject])
      const candidates = holders
        ? holders.flatMap(holder => graph.objects(holder, link.predicate))
        : first
          ? graph.subjects(first.predicate, facts.length ? first.object : null)
          : []
      peers.set(
        each.value,
        candidates.filter(peer => isBlank(peer) && facts.every(fact => this.has(peer, fact))),
      )
    }
    return peers.get(node.value)!
  }

  private against(node: Term, rival: Term): string[] {
    const nested = (of: Term, predicate: Term): Term[] => this.graph.objects(of, predicate).filter(isBlank)
    const extra = this.graph
      .quads(rival)
      .find(each =>
        isBlank(each.object)
          ? nested(rival, each.predicate).length > nested(node, each.predicate).length
          : !this.has(node, each),
      )
    if (!extra) return isBlank(this.variableFor(rival)) ? [] : [`FILTER(${this.nameOf(node)} != ${this.nameOf(rival)})`]
    const others = ['isBlank(?more)', ...nested(node, extra.predicate).map(each => `?more != ${this.nameOf(each)}`)]
    const triple = `${this.nameOf(node)} ${writeTerm(extra.predicate)} ${isBlank(extra.object) ? '?more' : writeTerm(extra.object)}`
    const placed = extra.graph.value ? `GRAPH ${writeTerm(extra.graph)} { ${triple} }` : triple
    return [`FILTER NOT EXISTS { ${placed}${isBlank(extra.object) ? ` FILTER(${others.join(' && ')})` : ''} }`]
  }
}
