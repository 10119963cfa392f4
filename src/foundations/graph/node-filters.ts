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
    let at: Term | undefined = node
    while (isBlank(at) && !peers.has(at.value) && !way.has(at.value)) {
      const link: Quad | undefined = graph.quads(null, null, at)[0]
      way.set(at.value, [at, link])
      at = link?.subject
    }
    for (const [each, link] of [...way.values()].reverse()) {
      const facts = graph.quads(each).filter(fact => !isBlank(fact.object))
      const candidates = link ? this.atEndOf(link) : this.sharingFirstFact(each, facts)
      peers.set(
        each.value,
        candidates.filter(peer => isBlank(peer) && facts.every(fact => this.has(peer, fact))),
      )
    }
    return peers.get(node.value) ?? []
  }

  /** Where the link's predicate leads, from its subject or from that one's peers. */
  private atEndOf({ subject, predicate }: Quad): Term[] {
    const holders = (isBlank(subject) && this.peers.get(subject.value)) || [subject]
    return holders.flatMap(holder => this.graph.objects(holder, predicate))
  }

  /** A node without plain values is only known by a predicate. */
  private sharingFirstFact(node: Term, [fact]: Quad[]): Term[] {
    if (fact) return this.graph.subjects(fact.predicate, fact.object)
    const [link] = this.graph.quads(node)
    return link ? this.graph.subjects(link.predicate, null) : []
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
    const object = isBlank(extra.object) ? '?more' : writeTerm(extra.object)
    const triple = `${this.nameOf(node)} ${writeTerm(extra.predicate)} ${object}`
    const placed = extra.graph.value ? `GRAPH ${writeTerm(extra.graph)} { ${triple} }` : triple
    return [`FILTER NOT EXISTS { ${placed}${isBlank(extra.object) ? ` FILTER(${others.join(' && ')})` : ''} }`]
  }
}
