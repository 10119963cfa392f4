import type { Graph } from '../../foundations/graph/graph.js'
import { skos } from '../../foundations/rdf/namespaces.js'
import { type Term, termKey } from '../../foundations/rdf/terms.js'
import type { Entry } from './entries.js'

const NONE = -1

/** The places of some entries in the order of the screen, and the level of each. */
export interface Rows {
  places: Int32Array
  depths?: Int32Array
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
  private constructor(private readonly parents: Int32Array) {}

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
    return parents.every(parent => parent === NONE) ? undefined : new OptionTree(parents)
  }

  /** Some entries, each below all that are above it. The branch of an earlier one comes first. */
  around(matches: Int32Array): Rows {
    const { parents } = this
    const isShown = new Uint8Array(parents.length)
    const shown = new Int32Array(parents.length)
    let count = 0
    for (let index = 0; index < matches.length; index++) {
      for (let node = matches[index]; node !== NONE && !isShown[node]; node = parents[node]) {
        isShown[node] = 1
        shown[count++] = node
      }
    }
    return this.inOrderOfScreen(shown.subarray(0, count))
  }

  /** Siblings keep the order that they are given in. */
  inOrderOfScreen(shown: Int32Array): Rows {
    const { parents } = this
    const firstChild = new Int32Array(parents.length).fill(NONE)
    const nextSibling = new Int32Array(parents.length)
    let node = NONE
    for (let index = shown.length - 1; index >= 0; index--) {
      const child = shown[index]
      const parent = parents[child]
      nextSibling[child] = parent === NONE ? node : firstChild[parent]
      if (parent === NONE) node = child
      else firstChild[parent] = child
    }
    const rows = { places: new Int32Array(shown.length), depths: new Int32Array(shown.length) }
    for (let row = 0, depth = 0; row < shown.length; row++) {
      rows.places[row] = node
      rows.depths[row] = depth
      if (firstChild[node] !== NONE) {
        node = firstChild[node]
        depth++
        continue
      }
      for (; depth > 0 && nextSibling[node] === NONE; depth--) node = parents[node]
      node = nextSibling[node]
    }
    return rows
  }
}
