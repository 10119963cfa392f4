// A store may hold only one of the records that share a blank node, and must not empty it for the others.
import { blankNode, isBlank, termKey, type Quad, type Term } from '../rdf/terms.js'
import { relocate } from './blank-nodes.js'
import type { Changeset } from './changeset.js'
import { Dataset } from './dataset.js'
import type { Graph } from './graph.js'
import { preview } from './overlay.js'
import { describe, withNestedNodes } from './records.js'
import { isReifying, stating } from './reifiers.js'

const keysOf = (terms: Term[]): Set<string> => new Set(terms.map(termKey))

/** The changes, except that a node that they unlink keeps its triples where `whole` has another link to it. */
export function sparingSharedNodes(changes: Changeset, before: Graph, whole: Graph): Changeset {
  const records = before.subjects(null, null).filter(node => !isBlank(node))
  const found = relocate(before, whole)
  const known = keysOf([...records, ...found.values()])
  const shared = [...found]
    .filter(([, node]) => whole.subjects(null, node).some(holder => !known.has(termKey(holder))))
    .map(([label]) => blankNode(label))
  const linked = keysOf(withNestedNodes(preview(before, changes), records))
  const isUnlinked = (node: Term): boolean => !linked.has(termKey(node))
  const spared = keysOf(withNestedNodes(before, shared.filter(isUnlinked)).filter(isUnlinked))
  return { ...changes, removed: changes.removed.filter(each => !spared.has(termKey(each.subject))) }
}

/** The changes, except that a node that loses one link keeps its triples while the graph has another. */
export function sparingLinkedNodes(changes: Changeset, graph: Graph): Changeset {
  const unlinked = changes.removed.map(each => each.object).filter(isBlank)
  if (!unlinked.length) return changes
  const after = preview(graph, changes)
  const spared = keysOf(
    withNestedNodes(
      graph,
      unlinked.filter(node => after.subjects(null, node).length && !after.describes(node)),
    ),
  )
  return { ...changes, removed: changes.removed.filter(each => !spared.has(termKey(each.subject))) }
}

/** The changes, except that an annotation that they drop stays for the triples that they leave. */
export function sparingSharedAnnotations(changes: Changeset, graph: Graph): Changeset {
  const links = changes.removed.filter(isReifying)
  if (!links.length) return changes
  const after = preview(graph, changes)
  const isStillStated = (link: Quad): boolean =>
    stating(after, link.object).some(each => !changes.added.some(added => added.equals(each)))
  const shared = links.filter(link => isStillStated(link) && !after.describes(link.subject)).map(link => link.subject)
  const spared = new Dataset(describe(graph, shared).filter(each => !isReifying(each) || isStillStated(each)))
  return { ...changes, removed: changes.removed.filter(each => !spared.has(each)) }
}
