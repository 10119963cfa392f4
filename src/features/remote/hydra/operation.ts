import { Dataset } from '../../../foundations/graph/dataset.js'
import { reachable, type Graph } from '../../../foundations/graph/graph.js'
import { pointer } from '../../../foundations/graph/pointer.js'
import { describe } from '../../../foundations/graph/records.js'
import { expandCurie } from '../../../foundations/rdf/iris.js'
import { hydra, owl, rdf, sh, WELL_KNOWN_PREFIXES } from '../../../foundations/rdf/namespaces.js'
import { blankNode, distinct, includesTerm, termKey, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { classesOf, withSuperclasses } from '../../../shacl/shapes/classes.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import type { Client } from '../client.js'
import { linksTo, readEntrypoint } from './links.js'
import { refineShape, typedByShapes } from './plain-api.js'
import { isOwnTerm } from './plain-keys.js'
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
  /** Whether the server reads JSON by its keys, with no JSON-LD processing. */
  isPlain: boolean
  takesMergePatch: boolean
}

function operationsOf(graph: Graph, resource: Term, otherLinks: Term[]): Term[] {
  const links = [...graph.quads(null, null, resource).map(each => each.predicate), ...otherLinks]
  const supported = pointer(graph, ...classesOf(graph, resource), ...links).out(hydra.supportedOperation).terms
  return distinct([...graph.objects(resource, hydra.operation), ...supported]).filter(
    each => methodOf(graph, each) !== 'GET',
  )
}

const expectedBy = (graph: Graph, operation: Term): Term[] =>
  graph.objects(operation, hydra.expects).filter(each => !each.equals(owl.Nothing))

const methodOf = (graph: Graph, operation: Term): string =>
  textOf(graph, operation, hydra.method)?.toUpperCase() ?? 'GET'

/** `wanted` is a method, or the IRI or type of an operation. Without it, the first that takes a body is chosen. */
function choose(graph: Graph, offered: Term[], { url, prefixes }: Resource, wanted?: string): Term | undefined {
  const iri = wanted && (expandCurie(wanted, { ...WELL_KNOWN_PREFIXES, ...prefixes }) ?? absoluteUrl(wanted, url))
  return offered.find(each => {
    if (!wanted) return expectedBy(graph, each).length > 0
    const names = [each, ...graph.objects(each, rdf.type)]
    return methodOf(graph, each) === wanted.toUpperCase() || names.some(name => name.value === iri)
  })
}

/** Where the resource does not lead to the operation by itself, the link to it is looked for. */
async function operationIn(
  client: Client,
  shapes: Dataset,
  resource: Resource,
  entrypoint: () => Promise<Graph>,
  wanted?: string,
  signal?: AbortSignal,
): Promise<Term> {
  const direct = choose(shapes, operationsOf(shapes, resource.term, []), resource, wanted)
  if (direct) return direct
  const { links, holder } = await linksTo(client, resource, await entrypoint(), signal)
  if (holder && !resource.documentation)
    for (const each of await readDocumentation(client, holder, signal)) shapes.add(each)
  const offered = operationsOf(shapes, resource.term, links)
  const chosen = choose(shapes, offered, resource, wanted)
  if (chosen) return chosen
  const others = offered.length
    ? `It has ${offered.map(each => methodOf(shapes, each)).join(', ')}`
    : 'Neither it nor an API documentation in its Link header names any'
  throw new Error(`${resource.url} has no operation ${wanted ? `“${wanted}”` : 'that takes a body'}. ${others}`)
}

function mentionsMergePatch(graph: Graph, operation: Term, { headers }: Resource): boolean {
  const stated = describe(graph, [operation]).map(each => each.object.value)
  return [...stated, headers.get('accept-patch') ?? ''].some(text => text.includes('merge-patch+json'))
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
  const resource = await readResource(client, address, signal, true)
  const shapes = new Dataset([...resource.dataset, ...(await readDocumentation(client, resource, signal))])
  let reading: Promise<Dataset> | undefined
  const entrypoint = (): Promise<Dataset> => {
    reading ??= readEntrypoint(client, resource, shapes, signal)
    return reading
  }
  const operation = await operationIn(client, shapes, resource, entrypoint, wanted, signal)
  const expected = expectedBy(shapes, operation)
  const declared = expected.filter(each => isShape(shapes, each))
  const failures = await dereference(client, shapes, declared.length ? declared : expected, signal)
  const classes = expected.filter(each => !isShape(shapes, each))
  let shape: Term | undefined =
    expected.find(each => isShape(shapes, each) && !isBare(shapes, each)) ??
    pointer(shapes, ...classes).in(sh.targetClass).terms[0]
  const supported = pointer(shapes, ...withSuperclasses(shapes, classes)).out(hydra.supportedProperty).terms
  // API Platform's sign: it has no shapes, and its context takes any key for a term of its documentation.
  const isPlain =
    !shape &&
    !!resource.json &&
    [...classes, ...resource.dataset.quads().map(each => each.predicate)].some(each =>
      isOwnTerm(each, resource.documentation),
    )
  if (!shape && expected.length) {
    if (!supported.length)
      throw (
        failures[0] ??
        new Error(`The operation expects ${expected[0].value}, which has neither a shape nor supported properties`)
      )
    shape = blankNode()
    for (const each of shapeFrom(shapes, shape, supported)) shapes.add(each)
    if (isPlain) refineShape(shapes, shape, resource, await entrypoint())
  }
  const method = methodOf(shapes, operation)
  const subject = method === 'POST' ? undefined : resource.term
  const data = subject ? withoutControls(resource) : []
  return {
    resource,
    method,
    shapes,
    shape,
    classes,
    subject,
    titles: shapes.objects(operation, hydra.title),
    data: isPlain ? typedByShapes(data, shapes) : data,
    isPlain,
    takesMergePatch: isPlain || mentionsMergePatch(shapes, operation, resource),
  }
}
