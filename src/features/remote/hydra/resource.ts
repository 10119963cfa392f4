import LinkHeader from 'http-link-header'
import { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { ACCEPT_RDF } from '../../../foundations/rdf/formats/format.js'
import { hydra } from '../../../foundations/rdf/namespaces.js'
import { namedNode, type Term } from '../../../foundations/rdf/terms.js'
import { messageOf } from '../../../foundations/util/errors.js'
import { isRecord } from '../../../foundations/util/merge-objects.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import { isRefusedWith, type Answer, type Client } from '../client.js'
import { inHydraTerms } from './plain-keys.js'

/** A resource of a Hydra API, as it was read. */
export interface Resource {
  term: Term
  url: string
  dataset: Dataset
  prefixes: Record<string, string>
  headers: Headers
  /** The address of the API's documentation. */
  documentation?: string
  /** As it came, where that was one JSON object. */
  json?: Record<string, unknown>
}

/** The address of the API documentation that a Link header names. */
function documentationIn({ url, headers }: Answer): string | undefined {
  const [link] = LinkHeader.parse(headers.get('link') ?? '').refs.filter(
    each => each.rel.toLowerCase() === hydra.apiDocumentation.value.toLowerCase(),
  )
  return link && absoluteUrl(link.uri, url)
}

function jsonIn(text: string): Record<string, unknown> | undefined {
  try {
    const json: unknown = JSON.parse(text)
    return isRecord(json) ? json : undefined
  } catch {
    return undefined
  }
}

export async function resourceIn(
  client: Client,
  answer: Answer,
  asked: string,
  signal?: AbortSignal,
): Promise<Resource> {
  const { url, headers, text } = answer
  const documentation = documentationIn(answer)
  const parsed = await client.parse(answer, signal)
  const dataset = inHydraTerms(parsed.dataset, documentation)
  const term = [asked, url].map(namedNode).find(each => dataset.describes(each)) ?? namedNode(asked)
  return { term, url, dataset, prefixes: parsed.prefixes, headers, documentation, json: jsonIn(text) }
}

/** With `mayBeWriteOnly`, one that takes no GET counts as empty. */
export async function readResource(
  client: Client,
  address: string,
  signal?: AbortSignal,
  mayBeWriteOnly = false,
): Promise<Resource> {
  const asked = absoluteUrl(address)
  try {
    const answer = await client.read(asked.split('#')[0], { signal, headers: { accept: ACCEPT_RDF } })
    return await resourceIn(client, answer, asked, signal)
  } catch (cause) {
    signal?.throwIfAborted()
    if (mayBeWriteOnly && isRefusedWith(cause, 405)) {
      const { url, headers } = cause.answer
      const documentation = documentationIn(cause.answer)
      return { term: namedNode(asked), url, dataset: new Dataset(), prefixes: {}, headers, documentation }
    }
    const message = messageOf(cause)
    throw new Error(message.startsWith('Could not') ? message : `Could not read ${asked}: ${message}`, { cause })
  }
}

/** It is empty where the resource names none. */
export async function readDocumentation(
  client: Client,
  { documentation }: Resource,
  signal?: AbortSignal,
): Promise<Dataset> {
  return documentation ? (await readResource(client, documentation, signal)).dataset : new Dataset()
}

export const textOf = (graph: Graph, node: Term, predicate: Term): string | undefined =>
  graph.object(node, predicate)?.value
