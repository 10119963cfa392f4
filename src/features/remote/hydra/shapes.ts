// The shapes for an operation's body and for a search template.
import type { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { pointer } from '../../../foundations/graph/pointer.js'
import { isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { dash, hydra, rdf, rdfs, sh, xsd } from '../../../foundations/rdf/namespaces.js'
import {
  blankNode,
  distinct,
  includesTerm,
  isNamed,
  literal,
  quad,
  type Quad,
  type Term,
} from '../../../foundations/rdf/terms.js'
import type { Client } from '../client.js'
import { readResource } from './resource.js'

const MOST_DEREFERENCED = 20
const ONE = literal('1', xsd.integer)
const TRUE = literal('true', xsd.boolean)

export const isShape = (graph: Graph, node: Term): boolean =>
  !!graph.object(node, sh.property) ||
  graph.objects(node, rdf.type).some(type => includesTerm([sh.NodeShape, sh.Shape], type))

/** A type alone, such as `a sh:Shape`, only hints that there is more to fetch. */
export const isBare = (graph: Graph, node: Term): boolean =>
  graph.quads(node).every(each => each.predicate.equals(rdf.type))

/** Fetches those of the nodes that are only named, and the shapes that they in turn only name. Returns what failed. */
export async function dereference(
  client: Client,
  known: Dataset,
  nodes: Term[],
  signal?: AbortSignal,
): Promise<Error[]> {
  const asked = new Set<string>()
  const failures: Error[] = []
  const isMissing = (node: Term): boolean =>
    isNamed(node) && isBare(known, node) && /^https?:/.test(node.value) && !asked.has(node.value)
  for (let wanted = nodes; ; wanted = known.objects(null, sh.node)) {
    const missing = distinct(wanted.filter(isMissing)).slice(0, MOST_DEREFERENCED - asked.size)
    for (const node of missing) asked.add(node.value)
    if (!missing.length && wanted !== nodes) return failures
    for (const outcome of await Promise.allSettled(missing.map(node => readResource(client, node.value, signal)))) {
      if (outcome.status === 'rejected') failures.push(outcome.reason)
      else for (const each of outcome.value.dataset) known.add(each)
    }
  }
}

/** A property without a range may hold a link as well as a text. */
function rangeOf(graph: Graph, predicate: Term): [Term, Term] | false {
  const range = graph.object(predicate, rdfs.range)
  const isLink = includesTerm(graph.objects(predicate, rdf.type), hydra.Link) || (range && !range.equals(rdfs.Literal))
  if (range?.value.startsWith(xsd[''].value) || range?.equals(rdf.langString)) return [sh.datatype, range]
  return isLink ? [sh.nodeKind, sh.IRI] : !!range && [sh.nodeKind, sh.Literal]
}

/** A node shape from a class's supported properties, or from a template's mappings, which look alike. */
export function shapeFrom(graph: Graph, shape: Term, descriptions: Term[], { single = false } = {}): Quad[] {
  const properties = descriptions.flatMap((description, index) => {
    const predicate = graph.object(description, hydra.property)
    if (!isNamed(predicate)) return []
    const property = blankNode()
    const writable = pointer(graph, description).out([hydra.writable, hydra.writeable]).terms
    const texts = (from: Term, to: Term): [Term, Term][] => graph.objects(description, from).map(text => [to, text])
    const facts: ([Term, Term] | false)[] = [
      [sh.path, predicate],
      [sh.order, literal(String(index), xsd.integer)],
      rangeOf(graph, predicate),
      ...texts(hydra.title, sh.name),
      ...texts(hydra.description, sh.description),
      predicate.equals(hydra.freetextQuery) && [sh.name, graph.object(description, hydra.title) ?? literal('Text')],
      isTrue(graph.object(description, hydra.required)) && [sh.minCount, ONE],
      single && [sh.maxCount, ONE],
      !writable.every(isTrue) && [dash.readOnly, TRUE],
    ]
    return [quad(shape, sh.property, property), ...facts.flatMap(fact => (fact ? quad(property, ...fact) : []))]
  })
  return [quad(shape, rdf.type, sh.NodeShape), ...properties]
}
