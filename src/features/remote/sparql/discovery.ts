// Finds the shapes of an endpoint: those that its VoID description declares, or else some inferred from its data.
import { Dataset } from '../../../foundations/graph/dataset.js'
import { reachable } from '../../../foundations/graph/graph.js'
import { pointer } from '../../../foundations/graph/pointer.js'
import { describe } from '../../../foundations/graph/records.js'
import { ACCEPT_RDF } from '../../../foundations/rdf/formats/format.js'
import { namespace, rdf, sh, spex } from '../../../foundations/rdf/namespaces.js'
import { distinct, isNamed, namedNode, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { describeRecords } from './describing.js'
import type { Endpoint } from './endpoint.js'
import { inferShapes } from './inference.js'

const HAS_PART = ['http://schema.org/', 'https://schema.org/'].map(base => namespace(base).hasPart)
const LEADS_TO_SHAPES = [spex.shape, spex.viewport, ...HAS_PART, sh.node, sh.property, sh.group]
const MOST_ROUNDS = 6

/** Where the description may be: beside an endpoint that ends in `query`, at the host's root, or at the endpoint. */
function descriptionIris({ url }: Endpoint): Term[] {
  const beside = url.replace(/query\/?$/, '.well-known/void')
  return distinct([beside, new URL('/.well-known/void', url).href, url].map(namedNode))
}

/** Adds what the endpoint knows of the named shapes that a description mentions. */
async function completed(endpoint: Endpoint, known: Dataset, start: Term[], signal: AbortSignal): Promise<Dataset> {
  const asked = new Set<string>()
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const mentioned = [...start, ...LEADS_TO_SHAPES.flatMap(predicate => known.objects(null, predicate))]
    const missing = distinct(
      mentioned.filter(node => isNamed(node) && !known.describes(node) && !asked.has(node.value)),
    )
    if (!missing.length) break
    for (const node of missing) asked.add(node.value)
    for (const each of await describeRecords(endpoint, missing, signal)) known.add(each)
  }
  return known
}

async function fetchDescription(endpoint: Endpoint, signal: AbortSignal): Promise<Dataset> {
  const { client } = endpoint
  for (const { value } of descriptionIris(endpoint).filter(each => each.value.endsWith('/void'))) {
    // Most servers have no such file, and say so in many ways.
    const found = await client
      .send(value, { signal, headers: { accept: ACCEPT_RDF } })
      .then(answer => client.parse(answer))
      .catch(() => signal.throwIfAborted())
    if (found?.dataset.quads().some(each => each.predicate.value.startsWith(spex[''].value))) return found.dataset
  }
  return new Dataset()
}

/** The shapes, with the description's viewports. */
export async function discoverShapes(endpoint: Endpoint, signal: AbortSignal): Promise<Quad[]> {
  const fetched = await fetchDescription(endpoint, signal)
  const known = await completed(endpoint.everywhere, fetched, fetched.size ? [] : descriptionIris(endpoint), signal)
  const offered = known.objects(null, spex.shape)
  const defaults = pointer(known, ...offered).hasOut(rdf.type, spex.DefaultShapes).terms
  const isBundle = (node: Term): boolean => !known.object(node, sh.targetClass) && !known.object(node, sh.property)
  const declared = (defaults.length ? defaults : offered).flatMap(node =>
    isBundle(node) ? pointer(known, node).out([...HAS_PART, sh.node]).terms : node,
  )
  const shapes = reachable(declared, node => known.objects(node, null).filter(each => known.describes(each)))
  const viewports = [...known.quads(null, spex.viewport), ...describe(known, known.objects(null, spex.viewport))]
  return [...(declared.length ? describe(known, shapes) : await inferShapes(endpoint, signal)), ...viewports]
}
