import { rdf } from '../rdf/namespaces.js'
import { distinct, isNamed, type Quad, type Term } from '../rdf/terms.js'
import { Dataset } from './dataset.js'
import type { Graph } from './graph.js'
import { describe, ownerOf } from './records.js'

/** The records that some quads link to, as far as a graph describes them. */
export const targetsOf = (graph: Graph, quads: Quad[]): Term[] =>
  distinct(quads.filter(each => !each.predicate.equals(rdf.type)).map(each => each.object)).filter(
    node => isNamed(node) && graph.describes(node),
  )

/** What a graph said, at one moment, of the records that some quads belong to or link to. */
export class Snapshot {
  readonly records: Term[]
  readonly targets: Term[]
  readonly before: Dataset

  /** `whole` has the quads as well as the graph, so that their nested nodes can be traced to a record. */
  constructor(
    private readonly graph: Graph,
    whole: Graph,
    quads: Quad[],
  ) {
    this.records = distinct(distinct(quads.map(each => each.subject)).map(node => ownerOf(whole, node)))
    this.targets = targetsOf(graph, quads)
    this.before = new Dataset(describe(graph, this.records))
  }

  /** The linked records that have been deleted since. */
  get gone(): Term[] {
    return this.targets.filter(node => !this.graph.describes(node))
  }

  get isOutdated(): boolean {
    const now = describe(this.graph, this.records)
    return now.length !== this.before.size || now.some(each => !this.before.has(each)) || this.gone.length > 0
  }
}
