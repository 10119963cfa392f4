import { Dataset } from '../../foundations/graph/dataset.js'
import { type Graph, union } from '../../foundations/graph/graph.js'
import {
  includesTerm,
  isBlank,
  mapTerms,
  type Quad,
  sameTerm,
  type Term,
  withFreshBlankNodes,
} from '../../foundations/rdf/terms.js'
import type { Models } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { isPredicate } from '../../shacl/shapes/path.js'

/** The triples of a record and of its blank nodes, without those that the shapes keep out of a copy. */
function quadsToCopy(graph: Graph, models: Models, original: Term, model: NodeModel): Quad[] {
  const knowledge = union(graph, models.shapes.background)
  const kept = new Dataset()
  const queue: [Term, NodeModel | undefined][] = [[original, model]]
  for (const [node, nodeModel] of queue) {
    if (kept.describes(node)) continue
    for (const each of graph.quads(node)) {
      const field = nodeModel?.fields.find(({ path }) => isPredicate(path, each.predicate))
      if (field?.isIgnoredOnCopy || field?.isIdentifier) continue
      kept.add(each)
      if (isBlank(each.object)) queue.push([each.object, field && models.nested(field.rule, each.object, knowledge)])
    }
  }
  return kept.quads()
}

/** A copy of a record under another name, with nested blank nodes of its own. Named records stay shared. */
export function copyOfRecord(graph: Graph, models: Models, original: Term, model: NodeModel, copy: Term): Quad[] {
  const originals = quadsToCopy(graph, models, original, model)
  return withFreshBlankNodes(originals).map((each, index) => {
    const old = originals[index]
    // A blank record has a fresh label by now, so it is known by where it stood.
    const ends = (['subject', 'object'] as const).filter(end => sameTerm(old[end], original))
    const record = ends.map(end => each[end])
    const renamed = mapTerms(each, term => (includesTerm(record, term) ? copy : term))
    return Object.assign(renamed, { graph: old.graph })
  })
}
