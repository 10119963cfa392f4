import { Dataset } from '../../foundations/graph/dataset.js'
import { GraphView, reachable, union, type Graph } from '../../foundations/graph/graph.js'
import { describe } from '../../foundations/graph/records.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import {
  includesTerm,
  isBlank,
  isNamed,
  isResource,
  mapTerms,
  sameTerm,
  termKey,
  withFreshBlankNodes,
  type Quad,
  type Term,
} from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import type { Models } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { classesOf } from '../../shacl/shapes/classes.js'
import { isEditable, isPredicate, valuesAt } from '../../shacl/shapes/path.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { statementNotes } from './parts.js'
import type { Session } from './session.js'

/** The nodes that a form shows nested, and the triples on the way to its values. */
export function walk(
  graph: Graph,
  models: Models,
  subject: Term,
  model: NodeModel,
): { visits: [Term, NodeModel][]; links: Quad[] } {
  const knowledge = union(graph, models.shapes.background)
  const links: Quad[] = []
  const recording = new GraphView((...pattern) => {
    const quads = graph.quads(...pattern)
    for (const each of quads) links.push(each)
    return quads
  })
  const queue: [Term, NodeModel][] = [[subject, model]]
  const seen = new Map<NodeModel, Set<string>>()
  for (const [node, base] of queue) {
    const visited = cached(seen, base, () => new Set())
    if (visited.has(termKey(node))) continue
    visited.add(termKey(node))
    for (const field of models.withBranches(
      base,
      [...base.choices, ...base.requirements].flatMap(choice => choice.branches),
    ).fields) {
      for (const value of isEditable(field.path) ? valuesAt(recording, node, field.path) : []) {
        for (const statement of statementNotes.ifLoaded?.statementsAbout(graph, node, field, value) ?? [])
          queue.push([statement, models.forAnnotations(field)])
        const members = isResource(value) ? ((field.isList && graph.list(value)) || [value]).filter(isResource) : []
        for (const rule of members.length && field.rule.branches.length ? field.rule.branches : [field.rule]) {
          for (const member of members) {
            const nested = models.nested(rule, member, knowledge)
            if (nested) queue.push([member, nested])
          }
        }
      }
    }
  }
  return { visits: queue, links }
}

/** All triples of a record and of its nested nodes, known to the shapes or not. */
export function recordQuads(graph: Graph, models: Models, subject: Term, model: NodeModel, more: Quad[] = []): Quad[] {
  const { visits, links } = walk(graph, models, subject, model)
  const nodes = visits.map(([node]) => node)
  const blankEnds = links.flatMap(link => [link.subject, link.object]).filter(isBlank)
  return new Dataset([...describe(graph, [...nodes, ...blankEnds]), ...links, ...more]).quads()
}

/** A copy of a record under another name, with nested blank nodes of its own. Named records stay shared. */
export function copyOfRecord(graph: Graph, models: Models, original: Term, model: NodeModel, copy: Term): Quad[] {
  const knowledge = union(graph, models.shapes.background)
  const kept = new Dataset()
  const queue: [Term, NodeModel | undefined][] = [[original, model]]
  for (const [node, nodeModel] of queue) {
    for (const each of kept.describes(node) ? [] : graph.quads(node)) {
      const field = nodeModel?.fields.find(({ path }) => isPredicate(path, each.predicate))
      if (field?.isIgnoredOnCopy || field?.isIdentifier) continue
      kept.add(each)
      if (isBlank(each.object)) queue.push([each.object, field && models.nested(field.rule, each.object, knowledge)])
    }
  }
  const originals = kept.quads()
  return withFreshBlankNodes(originals).map((each, index) => {
    const fresh = [each.subject, each.object].filter((_, position) =>
      sameTerm(position ? originals[index].object : originals[index].subject, original),
    )
    return Object.assign(
      mapTerms(each, term => (fresh.some(old => sameTerm(old, term)) ? copy : term)),
      { graph: originals[index].graph },
    )
  })
}

/** The record with its shapes, and each of its blank or newly made nodes with the shapes that target it. */
export function shapesToMeet({
  graph,
  subject,
  models,
  recordModel,
  changes,
  knowledge,
  options,
}: Session): [Term, Shape][] {
  const made = changes.added.map(each => each.subject).filter(node => isNamed(node) && !graph.base.describes(node))
  const isOurs = (node: Term): boolean => isBlank(node) && !includesTerm(options.unfinished ?? [], node)
  const byTypes = new Map<string, Shape[]>()
  const targetsValues = models.shapes.graph.quads(null, sh.targetObjectsOf).length > 0
  const shapesFor = (node: Term): Shape[] => {
    const types = graph.objects(node, rdf.type).map(termKey).join()
    const byClass = cached(byTypes, types, () => models.shapes.forClasses(classesOf(knowledge, node)))
    const links = targetsValues ? graph.quads(null, null, node) : []
    const byLink = links.flatMap(({ predicate }) => models.shapes.forValuesOf(predicate))
    return byLink.length ? [...new Set([...byClass, ...byLink])] : byClass
  }
  return reachable([subject, ...made], node => graph.objects(node, null).filter(isOurs)).flatMap((node, index) =>
    (index ? shapesFor(node) : recordModel.roots).map((shape): [Term, Shape] => [node, shape]),
  )
}
