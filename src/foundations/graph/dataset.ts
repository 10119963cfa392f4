import type { DatasetCore } from '@rdfjs/types'
import { quad, type Quad } from '../rdf/terms.js'
import { Graph, type Slot } from './graph.js'
import { QuadTable } from './quad-table.js'
import { TermTable } from './term-table.js'

const DELETED_ROWS_TO_KEEP = 10_000
const UNKNOWN = -1

/** A compact RDF/JS dataset: each term is kept once, and quad objects exist only while someone holds them. */
export class Dataset extends Graph implements DatasetCore {
  private terms = new TermTable()
  private table = new QuadTable()

  constructor(quads: Iterable<Quad> = []) {
    super()
    for (const each of quads) this.add(each)
  }

  get size(): number {
    return this.table.size
  }

  add({ subject, predicate, object, graph }: Quad): this {
    const { terms } = this
    this.table.add(terms.addAt(0, subject), terms.addAt(1, predicate), terms.add(object), terms.addAt(2, graph))
    return this
  }

  delete({ subject, predicate, object, graph }: Quad): this {
    const { terms, table } = this
    table.delete(terms.find(subject), terms.find(predicate), terms.find(object), terms.find(graph))
    if (table.rows > table.size * 2 + DELETED_ROWS_TO_KEEP) this.compact()
    return this
  }

  override has({ subject, predicate, object, graph }: Quad): boolean {
    const { terms, table } = this
    return (
      table.size > 0 && table.has(terms.find(subject), terms.find(predicate), terms.find(object), terms.find(graph))
    )
  }

  quads(subject?: Slot, predicate?: Slot, object?: Slot, graph?: Slot): Quad[] {
    const { terms, table } = this
    if (!table.size) return []
    const pattern = [this.idOf(subject), this.idOf(predicate), this.idOf(object), this.idOf(graph)]
    if (pattern.includes(UNKNOWN)) return []
    const { cells } = table
    return table.find(pattern).map(row => {
      const at = row * 4
      return quad(terms.get(cells[at]), terms.get(cells[at + 1]), terms.get(cells[at + 2]), terms.get(cells[at + 3]))
    })
  }

  match(subject?: Slot, predicate?: Slot, object?: Slot, graph?: Slot): Dataset {
    return new Dataset(this.quads(subject, predicate, object, graph))
  }

  [Symbol.iterator](): Iterator<Quad> {
    return this.quads()[Symbol.iterator]()
  }

  /** 0 stands for any term. */
  private idOf(slot: Slot): number {
    return slot ? this.terms.find(slot) || UNKNOWN : 0
  }

  private compact(): void {
    const fresh = new Dataset(this)
    this.terms = fresh.terms
    this.table = fresh.table
  }
}
