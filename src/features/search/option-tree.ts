import type { Graph } from '../../foundations/graph/graph.js'
import { skos } from '../../foundations/rdf/namespaces.js'
import { type Term, termKey } from '../../foundations/rdf/terms.js'
import type { Entry } from './entries.js'

const NONE = -1

/** Entries in the order of the screen, and the level of each. */
export interface Rows {
  entries: Entry[]
  depths?: number[]
}

/** The first node of a cycle becomes a root. */
function breakCycles(parents: Int32Array): void {
  const reachedFrom = new Int32Array(parents.length).fill(NONE)
  for (let start = 0; start < parents.length; start++) {
    let node = start
    for (; node !== NONE && reachedFrom[node] === NONE; node = parents[node]) reachedFrom[node] = start
    if (node !== NONE && reachedFrom[node] === start) parents[node] = NONE
  }
}

/** The hierarchy of some classes or concepts. Nodes are numbers, since every keystroke walks it. */
export class OptionTree {
  private constructor(
    private readonly entries: Entry[],
    private readonly nodes: Map<Entry, number>,
    private readonly parents: Int32Array,
  ) {}

  /** Undefined where none of the entries is below another. */
  static of(entries: Entry[], graph: Graph, upwards: Term): OptionTree | undefined {
    const [up, down] = [graph.quads(null, upwards), graph.quads(null, skos.narrower)]
    if (!up.length && !down.length) return undefined
    const byKey = new Map<string, number>()
    entries.forEach((entry, node) => byKey.set(termKey(entry.value), node))
    const parents = new Int32Array(entries.length).fill(NONE)
    const link = (child: Term, parent: Term): void => {
      const [below, above] = [byKey.get(termKey(child)), byKey.get(termKey(parent))]
      if (below !== undefined && above !== undefined) parents[below] = above
    }
    for (const { subject, object } of up) link(subject, object)
    for (const { subject, object } of down) link(object, subject)
    breakCycles(parents)
    if (parents.every(parent => parent === NONE)) return undefined
    const nodes = new Map<Entry, number>()
    entries.forEach((entry, node) => nodes.set(entry, node))
    return new OptionTree(entries, nodes, parents)
  }

  /** All entries, each narrower one below its broader one. */
  whole(): Rows {
    return this.walk(Array.from(this.entries.keys()))
  }

  /** Some entries with all that are above them. The branch of an earlier one comes first. */
  around(matches: Entry[]): Rows {
    const isShown = new Uint8Array(this.entries.length)
    const shown: number[] = []
    for (const match of matches) {
      for (let node = this.nodes.get(match)!; node !== NONE && !isShown[node]; node = this.parents[node]) {
        isShown[node] = 1
        shown.push(node)
      }
    }
    return this.walk(shown)
  }

  /** Siblings keep the order that they are given in. */
  private walk(shown: number[]): Rows {
    const { parents } = this
    const firstChild = new Int32Array(parents.length).fill(NONE)
    const nextSibling = new Int32Array(parents.length)
    let firstRoot = NONE
    for (const node of shown.toReversed()) {
      const parent = parents[node]
      nextSibling[node] = parent === NONE ? firstRoot : firstChild[parent]
      if (parent === NONE) firstRoot = node
      else firstChild[parent] = node
    }
    const rows = { entries: [] as Entry[], depths: [] as number[] }
    // For each level down to the present one, the node that comes next there.
    const waiting = [firstRoot]
    while (waiting.length) {
      const node = waiting.pop()!
      if (node === NONE) continue
      rows.entries.push(this.entries[node])
      rows.depths.push(waiting.length)
      waiting.push(nextSibling[node], firstChild[node])
    }
    return rows
  }
}
