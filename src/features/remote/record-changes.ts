import { compose, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { changesByPlace } from '../../foundations/graph/places.js'
import { isNamed, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'

export interface Part {
  key: string
  records: Term[]
  changes: Changeset
}

/** Splits changes for a server that takes one record, or one document, at a time. */
export function splitChanges(before: Graph, changes: Changeset, keyOf: (record: Term) => string): Part[] {
  const places = [...changesByPlace(union(before, new Dataset(changes.added)), changes).values()]
  if (!places.every(place => isNamed(place.record))) throw new Error('this server only takes records that have an IRI')
  return Array.from(
    groupBy(places, place => keyOf(place.record)),
    ([key, group]) => ({
      key,
      records: group.map(place => place.record),
      changes: compose(...group.map(place => place.changes)),
    }),
  )
}

/** The precondition that a resource is still as it was read. If-Match never matches a weak ETag. */
export function unchangedSince(headers: Headers): Record<string, string> {
  const [etag, modified] = [headers.get('etag'), headers.get('last-modified')]
  if (etag && !etag.startsWith('W/')) return { 'if-match': etag }
  return modified ? { 'if-unmodified-since': modified } : {}
}
