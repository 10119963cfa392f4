import { Dataset } from '../../../foundations/graph/dataset.js'
import { reachable, type Graph } from '../../../foundations/graph/graph.js'
import { pointer } from '../../../foundations/graph/pointer.js'
import { formatNamed } from '../../../foundations/rdf/formats/format.js'
import { writeRdf } from '../../../foundations/rdf/formats/write.js'
import { expandCurie, type Prefixes } from '../../../foundations/rdf/iris.js'
import { hydra, rdf, sh, WELL_KNOWN_PREFIXES } from '../../../foundations/rdf/namespaces.js'
import { blankNode, distinct, includesTerm, termKey, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { classesOf, withSuperclasses } from '../../../shacl/shapes/classes.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import type { Answer, Client } from '../client.js'
import { unchangedSince } from '../record-changes.js'
import { readDocumentation, readResource, textOf, type Resource } from './resource.js'
import { dereference, isBare, isShape, shapeFrom } from './shapes.js'

export interface Operation {
  resource: Resource
  method: string
  titles: Term[]
  /** The documentation, with the shape. */
  shapes: Dataset
  /** Missing where the operation takes no body. */
  shape?: Term
  /** The types of a new record. */
  classes: Term[]
  /** The record that the form starts from, for an operation that changes the resource itself. */
  subject?: Term
  data: Quad[]
}

function operationsOf(graph: Graph, resource: Term): Term[] {
  const links = graph.quads(null, null, resource).map(each => each.predicate)
  const supported = pointer(graph, ...classesOf(graph, resource), ...links).out(hydra.supportedOperation).terms
  return distinct([...graph.objects(resource, hydra.operation), ...supported])
}

const methodOf = (graph: Graph, operation: Term): string =>
  textOf(graph, operation, hydra.method)?.toUpperCase() ?? 'GET'

/** `wanted` is a method, or the IRI or type of an operation. Without it, the first that takes a body is chosen. */
function choose(graph: Graph, { term, url, prefixes }: Resource, wanted?: string): Term {
  const offered = operationsOf(graph, term).filter(each => methodOf(graph, each) !== 'GET')
  const iri = wanted && (expandCurie(wanted, { ...WELL_KNOWN_PREFIXES, ...prefixes }) ?? absoluteUrl(wanted, url))
  const isWanted = (each: Term): boolean => {
    if (!wanted) return !!graph.object(each, hydra.expects)
    const names = [each, ...graph.objects(each, rdf.type)]
    return methodOf(graph, each) === wanted.toUpperCase() || names.some(name => name.value === iri)
  }
  const chosen = offered.find(isWanted)
  if (chosen) return chosen
  const others = offered.length
    ? `It has ${offered.map(each => methodOf(graph, each)).join(', ')}`
    : 'Neither it nor an API documentation in its Link header names any'
  throw new Error(`${url} has no operation ${wanted ? `“${wanted}”` : 'that takes a body'}. ${others}`)
}

const CONTROLS = [hydra.operation, hydra.search, hydra.view, hydra.apiDocumentation, hydra.supportedOperation]

/** The API's controls are not the resource's data, so they are not sent back, nor is what only they lead to. */
function withoutControls({ dataset, term }: Resource): Quad[] {
  const isControl = (each: Quad): boolean => includesTerm(CONTROLS, each.predicate)
  const from = (start: Term[]): Set<string> =>
    new Set(
      reachable(start, node => dataset.quads(node).flatMap(each => (isControl(each) ? [] : each.object))).map(termKey),
    )
  const all = dataset.quads()
  const data = from([term])
  const controls = from(all.filter(isControl).map(each => each.object))
  const isData = ({ subject }: Quad): boolean => data.has(termKey(subject)) || !controls.has(termKey(subject))
  return all.filter(each => !isControl(each) && isData(each))
}

export async function findOperation(
  client: Client,
  address: string,
  wanted?: string,
  signal?: AbortSignal,
): Promise<Operation> {
  const resource = await readResource(client, address, signal)
  const shapes = new Dataset([...resource.dataset, ...(await readDocumentation(client, resource, signal))])
  const operation = choose(shapes, resource, wanted)
  const expected = shapes.objects(operation, hydra.expects)
  const declared = expected.filter(each => isShape(shapes, each))
  const failures = await dereference(client, shapes, declared.length ? declared : expected, signal)
  const classes = expected.filter(each => !isShape(shapes, each))
  let shape: Term | undefined =
    expected.find(each => isShape(shapes, each) && !isBare(shapes, each)) ??
    pointer(shapes, ...classes).in(sh.targetClass).terms[0]
  const supported = pointer(shapes, ...withSuperclasses(shapes, classes)).out(hydra.supportedProperty).terms
  if (!shape && expected.length) {
    if (!supported.length)
      throw (
        failures[0] ??
        new Error(`The operation expects ${expected[0].value}, which has neither a shape nor supported properties`)
      )
    shape = blankNode()
    for (const each of shapeFrom(shapes, shape, supported)) shapes.add(each)
  }
  const method = methodOf(shapes, operation)
  const subject = method === 'POST' ? undefined : resource.term
  return {
    resource,
    method,
    shapes,
    shape,
    classes,
    subject,
    titles: shapes.objects(operation, hydra.title),
    data: subject ? withoutControls(resource) : [],
  }
}

/** The body is JSON-LD, unless the resource itself came as Turtle. */
export function invoke(
  client: Client,
  { resource, method, subject }: Operation,
  quads: Quad[] | undefined,
  prefixes: Prefixes,
): Promise<Answer> {
  const type =
    formatNamed(resource.headers.get('content-type') ?? '') === 'turtle' ? 'text/turtle' : 'application/ld+json'
  return client.send(resource.url, {
    method,
    body: quads && writeRdf(quads, type, prefixes),
    headers: {
      accept: `${type}, application/problem+json`,
      ...(quads && { 'content-type': type }),
      ...(subject && unchangedSince(resource.headers)),
    },
  })
}
