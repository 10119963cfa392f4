import { Dataset } from '../../foundations/graph/dataset.js'
import { GraphView, union, type Graph } from '../../foundations/graph/graph.js'
import { describe, withAnnotations } from '../../foundations/graph/records.js'
import { isBlank, isResource, termKey, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Models } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { isEditable, valuesAt } from '../../shacl/shapes/path.js'
import { valueNotes } from './parts.js'

export type Visit = [Term, NodeModel]

/** The nodes that a form shows nested, and the triples on the way to its values. */
export function walk(
  graph: Graph,
  models: Models,
  subject: Term,
  model: NodeModel,
): { visits: Visit[]; links: Quad[] } {
  const knowledge = union(graph, models.shapes.background)
  const links: Quad[] = []
  const recording = new GraphView((...pattern) => {
    const quads = graph.quads(...pattern)
    for (const each of quads) links.push(each)
    return quads
  })
  const queue: Visit[] = [[subject, model]]
  const enqueueNested = (field: FieldModel, value: Term): void => {
    const members = (field.isList && graph.list(value)) || [value]
    const { branches } = field.rule
    for (const rule of branches.length ? branches : [field.rule]) {
      for (const member of members.filter(isResource)) {
        const nested = models.nested(rule, member, knowledge)
        if (nested) queue.push([member, nested])
      }
    }
  }
  const seen = new Map<NodeModel, Set<string>>()
  for (const [node, base] of queue) {
    const visited = cached(seen, base, () => new Set())
    if (visited.has(termKey(node))) continue
    visited.add(termKey(node))
    const branches = [...base.choices, ...base.requirements].flatMap(choice => choice.branches)
    for (const field of models.withBranches(base, branches).fields) {
      if (!isEditable(field.path)) continue
      for (const value of valuesAt(recording, node, field.path)) {
        queue.push(...(valueNotes.ifLoaded?.notesOn(graph, models, node, field, value) ?? []))
        if (isResource(value)) enqueueNested(field, value)
      }
    }
  }
  return { visits: queue, links }
}

/**
 * All triples of a record, of its nested nodes and of its annotations, known to the shapes or not. `parts` were filled
 * in on the spot, outer ones first. They count as nested while they are linked, although they have an IRI.
 */
export function recordQuads(
  graph: Graph,
  models: Models,
  subject: Term,
  model: NodeModel,
  more: Quad[],
  parts: Term[],
): Quad[] {
  const { visits, links } = walk(graph, models, subject, model)
  const nodes = visits.map(([node]) => node)
  const blankEnds = links.flatMap(link => [link.subject, link.object]).filter(isBlank)
  const own = [...describe(graph, [...nodes, ...blankEnds]), ...links]
  const record = new Dataset([...withAnnotations(graph, own), ...more])
  for (const part of parts) {
    if (!record.quads(null, null, part).length) continue
    for (const each of withAnnotations(graph, describe(graph, [part]))) record.add(each)
  }
  return record.quads()
}
