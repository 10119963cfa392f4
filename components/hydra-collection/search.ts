import type { Session } from '../../src/features/editing/session.js'
import type { Client } from '../../src/features/remote/client.js'
import type { CollectionPage } from '../../src/features/remote/hydra/collection.js'
import { expandTemplate } from '../../src/features/remote/hydra/iri-template.js'
import { dereference, shapeFrom } from '../../src/features/remote/hydra/shapes.js'
import type { Dataset } from '../../src/foundations/graph/dataset.js'
import { isTrue } from '../../src/foundations/rdf/datatypes/index.js'
import { hashi, hydra, xsd } from '../../src/foundations/rdf/namespaces.js'
import { blankNode, literal, type Term } from '../../src/foundations/rdf/terms.js'

/** The form does not ask for these. A search that requires one gets its value for the first page. */
const PAGING = new Map([
  [hydra.pageIndex.value, '1'],
  [hydra.offset.value, '0'],
  [hydra.limit.value, '20'],
])

/** Adds the shape of a search to `shapes`: the one it names, or else one made from its template. */
export async function searchShape(client: Client, shapes: Dataset, search: Term, signal: AbortSignal): Promise<Term> {
  const named = shapes.object(search, hashi.shape)
  if (named) {
    const [failure] = await dereference(client, shapes, [named], signal)
    if (failure) throw failure
    return named
  }
  const isPaging = (mapping: Term): boolean => PAGING.has(shapes.object(mapping, hydra.property)?.value ?? '')
  const mappings = shapes.objects(search, hydra.mapping).filter(each => !isPaging(each))
  const shape = blankNode()
  for (const each of shapeFrom(shapes, shape, mappings, { single: true })) shapes.add(each)
  return shape
}

/** The URL of the first page of results for what the search form holds. */
export function searchUrl({ dataset, search, url }: CollectionPage, { graph, subject }: Session): string | undefined {
  if (!search) return undefined
  return expandTemplate(dataset, search, url, (property, mapping) => {
    const given = property ? graph.objects(subject, property) : []
    const isRequired = isTrue(dataset.object(mapping, hydra.required))
    const forFirstPage = PAGING.get(property?.value ?? '')
    return !given.length && isRequired && forFirstPage ? [literal(forFirstPage, xsd.integer)] : given
  })
}
