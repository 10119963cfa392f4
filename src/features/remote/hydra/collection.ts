import { hydra } from '../../../foundations/rdf/namespaces.js'
import type { Term } from '../../../foundations/rdf/terms.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import type { Client } from '../client.js'
import { readResource, textOf, type Resource } from './resource.js'

const PAGE_LINKS = ['first', 'previous', 'next', 'last'] as const

export interface CollectionPage extends Resource {
  members: Term[]
  total?: number
  links: Partial<Record<(typeof PAGE_LINKS)[number], string>>
  /** Its hydra:IriTemplate. */
  search?: Term
}

export async function readPage(client: Client, url: string, signal?: AbortSignal): Promise<CollectionPage> {
  const resource = await readResource(client, url, signal)
  const { dataset } = resource
  // A page is a view of the collection, and may be described under either address.
  const marks = [hydra.member, hydra.totalItems, hydra.view, hydra.search]
  const term = [
    resource.term,
    ...dataset.subjects(hydra.view, resource.term),
    ...marks.flatMap(mark => dataset.subjects(mark, null)),
  ].find(each => marks.some(mark => dataset.object(each, mark)) || dataset.quads(each, null, hydra.Collection).length)
  if (!term) throw new Error(`${resource.url} is not a Hydra collection`)
  const views = [...dataset.objects(term, hydra.view), resource.term]
  const total = textOf(dataset, term, hydra.totalItems)
  // A link may be a text, and then is relative to the page.
  const linkNamed = (name: string): string | undefined => {
    const link = views.map(view => textOf(dataset, view, hydra[name])).find(Boolean)
    return link && absoluteUrl(link, resource.url)
  }
  return {
    ...resource,
    term,
    members: dataset.objects(term, hydra.member),
    total: total === undefined ? undefined : Number(total),
    links: Object.fromEntries(PAGE_LINKS.map(name => [name, linkNamed(name)])),
    search: dataset.object(term, hydra.search),
  }
}
