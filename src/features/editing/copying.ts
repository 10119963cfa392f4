import { Dataset } from '../../foundations/graph/dataset.js'
import { type Graph, union } from '../../foundations/graph/graph.js'
import { isReifying, linksAbout } from '../../foundations/graph/reifiers.js'
import { isRandomIri } from '../../foundations/rdf/iris.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { blankNode, isBlank, isNamed, mapTerms, termKey, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Models } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { isPredicate } from '../../shacl/shapes/path.js'
import type { NodeState } from './node-state.js'
import type { SessionOptions } from './session.js'

/** A period that a form made for one record is its own. If the copy shared it, editing one would change both. */
function isOwnPart(graph: Graph, { options }: Models, value: Term, field?: FieldModel): boolean {
  if (!isNamed(value) || !isRandomIri(value.value) || !field?.rule.allows('BlankNode')) return false
  return graph.objects(value, rdf.type).some(type => options.known?.class(type)?.is === 'part')
}

/** The triples of a record, its blank nodes and its annotations, without those that the shapes keep out of a copy. */
function quadsToCopy(graph: Graph, models: Models, original: Term, model: NodeModel): Dataset {
  const knowledge = union(graph, models.shapes.background)
  const kept = new Dataset()
  const queue: [Quad[], NodeModel?][] = [[graph.quads(original), model]]
  for (const [quads, nodeModel] of queue) {
    for (const each of quads) {
      const field = nodeModel?.fields.find(({ path }) => isPredicate(path, each.predicate))
      if (field?.isIgnoredOnCopy || field?.isIdentifier || kept.has(each)) continue
      kept.add(each)
      const { object } = each
      const isPart = isOwnPart(graph, models, object, field)
      if ((isPart || isBlank(object)) && !kept.describes(object)) {
        const inner = isPart ? models.forRecord(graph, object) : field && models.nested(field.rule, object, knowledge)
        queue.push([graph.quads(object), inner])
      }
      // What else an annotation is about is no part of the copy.
      for (const link of linksAbout(graph, [each]))
        queue.push([[link, ...graph.quads(link.subject).filter(other => !isReifying(other))]])
    }
  }
  return kept
}

/** A copy of a record under another name, with nested nodes and annotations of its own. Other records stay shared. */
function copyOfRecord(original: Term, { session, baseModel, term: copy }: NodeState): Quad[] {
  const originals = quadsToCopy(session.graph, session.models, original, baseModel)
  const names = new Map([[termKey(original), copy]])
  const rename = (term: Term): Term =>
    isBlank(term) || originals.describes(term) ? cached(names, termKey(term), () => blankNode()) : term
  return originals.quads().map(each => Object.assign(mapTerms(each, rename), { graph: each.graph }))
}

/** The option that makes a session's new record start as a copy. */
export const asCopyOf = (original: Term): Pick<SessionOptions, 'startsWith'> => ({
  startsWith: root => copyOfRecord(original, root),
})
