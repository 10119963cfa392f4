import LinkHeader from 'http-link-header'
import { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { hydra } from '../../../foundations/rdf/namespaces.js'
import { namedNode, type Term } from '../../../foundations/rdf/terms.js'
import { messageOf } from '../../../foundations/util/errors.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import type { Client } from '../client.js'

/** A resource of a Hydra API, as it was read. */
export interface Resource {
  term: Term
  url: string
  dataset: Dataset
  prefixes: Record<string, string>
  headers: Headers
}

export async function readResource(client: Client, address: string, signal?: AbortSignal): Promise<Resource> {
  const asked = absoluteUrl(address)
  try {
    const { url, dataset, prefixes, headers } = await client.readRdf(asked.split('#')[0], signal)
    const term = [asked, url].map(namedNode).find(each => dataset.describes(each)) ?? namedNode(asked)
    return { term, url, dataset, prefixes, headers }
  } catch (cause) {
    signal?.throwIfAborted()
    const message = messageOf(cause)
    throw new Error(message.startsWith('Could not') ? message : `Could not read ${asked}: ${message}`, { cause })
  }
}

/** The API documentation that the resource's Link header names. It is empty where there is none. */
export async function readDocumentation(
  client: Client,
  { url, headers }: Resource,
  signal?: AbortSignal,
): Promise<Dataset> {
  const [link] = LinkHeader.parse(headers.get('link') ?? '').refs.filter(
    each => each.rel.toLowerCase() === hydra.apiDocumentation.value.toLowerCase(),
  )
  return link ? (await readResource(client, absoluteUrl(link.uri, url), signal)).dataset : new Dataset()
}

export const textOf = (graph: Graph, node: Term, predicate: Term): string | undefined =>
  graph.object(node, predicate)?.value
