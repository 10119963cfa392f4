// Orders options by the hierarchy of their classes or concepts.
import type { Graph } from '../../foundations/graph/graph.js'
import { skos } from '../../foundations/rdf/namespaces.js'
import { type Term, termKey } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { IndexEntry } from './option-index.js'

/** The entries with each narrower one below its broader one, and their depths. Undefined without a hierarchy. */
export function asTree(entries: IndexEntry[], graph: Graph, upwards: Term): Map<IndexEntry, number> | undefined {
  const links = [
    ...graph.quads(null, upwards).map(({ subject, object }) => [subject, object]),
    ...graph.quads(null, skos.narrower).map(({ subject, object }) => [object, subject]),
  ]
  if (!links.length) return undefined
  const offered = new Set(entries.map(entry => termKey(entry.value)))
  const parents = new Map(
    links.map(pair => pair.map(termKey) as [string, string]).filter(pair => pair.every(key => offered.has(key))),
  )
  if (!parents.size) return undefined
  const children = groupBy(entries, entry => parents.get(termKey(entry.value)) ?? '')
  const depths = new Map<IndexEntry, number>()
  // Entries on a cycle have no root, so they start trees of their own at the end.
  const stack = [...(children.get('') ?? []), ...entries].reverse().map((entry): [IndexEntry, number] => [entry, 0])
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [entry, depth] = next
    if (depths.has(entry)) continue
    depths.set(entry, depth)
    for (const child of children.get(termKey(entry.value))?.toReversed() ?? []) stack.push([child, depth + 1])
  }
  return depths
}
