// An operation may be stated on the property that links to a resource. That link stands in another resource.
import { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { hydra } from '../../../foundations/rdf/namespaces.js'
import { distinct, type Term } from '../../../foundations/rdf/terms.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import type { Client } from '../client.js'
import { readResource, type Resource } from './resource.js'

const MOST_PARENTS = 3

const withoutQuery = (url: string): string => url.replace(/[?#].*/, '').replace(/\/$/, '')

/** The resources above one, by its path, the nearest first. */
function parentsOf(url: string): string[] {
  const { origin, pathname } = new URL(withoutQuery(url))
  const steps = pathname.split('/')
  return steps.slice(1, MOST_PARENTS + 1).map((_, index) => origin + (steps.slice(0, -1 - index).join('/') || '/'))
}

const readIfThere = (client: Client, url: string, signal?: AbortSignal): Promise<Resource | undefined> =>
  readResource(client, url, signal).catch(() => void signal?.throwIfAborted())

/** Empty where the documentation names none, or it cannot be read. */
export async function readEntrypoint(
  client: Client,
  { url, documentation }: Resource,
  graph: Graph,
  signal?: AbortSignal,
): Promise<Dataset> {
  const [entrypoint] = graph.objects(null, hydra.entrypoint)
  const resource =
    entrypoint && (await readIfThere(client, absoluteUrl(entrypoint.value, documentation ?? url), signal))
  return resource?.dataset ?? new Dataset()
}

const linksIn = (graph: Graph, { url }: Resource): Term[] =>
  distinct(
    graph
      .quads()
      .flatMap(({ predicate, object }) => (withoutQuery(object.value) === withoutQuery(url) ? predicate : [])),
  )

/** The properties that link to a resource from the entrypoint, or from a resource above it. */
export async function linksTo(
  client: Client,
  resource: Resource,
  entrypoint: Graph,
  signal?: AbortSignal,
): Promise<{ links: Term[]; holder?: Resource }> {
  const fromEntrypoint = linksIn(entrypoint, resource)
  if (fromEntrypoint.length) return { links: fromEntrypoint }
  for (const url of parentsOf(resource.url)) {
    const holder = await readIfThere(client, url, signal)
    const links = holder ? linksIn(holder.dataset, resource) : []
    if (links.length) return { links, holder }
  }
  return { links: [] }
}
