import { removing, type Changeset } from '../../foundations/graph/changeset.js'
import { reachable, type Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { placeKey, placeOf, type Place } from '../../foundations/graph/places.js'
import { withOrphansRemoved } from '../../foundations/graph/records.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { termKey, type NamedNode, type Term } from '../../foundations/rdf/terms.js'
import { ListAccess } from '../../shacl/shapes/path-access.js'

/** The other records that link to one, each with the property that does, however deep in it the link is. */
export function linksTo(graph: Graph, record: Term): Place[] {
  const places = graph
    .quads(null, null, record)
    .map(link => placeOf(graph, link))
    .filter(place => !place.record.equals(record))
  return [...new Map(places.map(place => [placeKey(place), place])).values()]
}

/** Takes a member out of its list, and closes the gap. */
function leavingList(graph: Graph, cell: Term, value: Term): Changeset | undefined {
  const head = reachable([cell], each => graph.subjects(rdf.rest, each)).at(-1)!
  const [link] = graph.quads(null, null, head)
  if (!link || !graph.list(head)) return undefined
  const path = { type: 'predicate', predicate: link.predicate as NamedNode, inverse: false } as const
  return new ListAccess(graph, link.subject, path).remove({ id: termKey(cell), value, cell })
}

/** Removes a record with its nested nodes, and the links to it. */
export function deleting(graph: Graph, record: Term): Changeset {
  const after = preview(graph, removing(graph.quads(record)))
  for (const link of after.quads(null, null, record)) {
    after.apply((link.predicate.equals(rdf.first) && leavingList(after, link.subject, record)) || removing([link]))
  }
  return withOrphansRemoved(graph, after.changes)
}
