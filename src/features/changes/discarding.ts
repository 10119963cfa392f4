// Taking back a new or a deleted record also takes back what that did to the links to it.
import { compose, invert, removing, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { union } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { changesByPlace, type ChangedPlace } from '../../foundations/graph/places.js'
import { withAnnotations } from '../../foundations/graph/records.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import type { Term } from '../../foundations/rdf/terms.js'
import type { Store } from '../../store/store.js'
import { deleting } from './links.js'
import type { ChangedRecord } from './review.js'

function placesLinkingTo({ source, pending }: Store, record: Term, side: keyof Changeset): ChangedPlace[] {
  const places = changesByPlace(union(source, new Dataset(pending.added)), pending).values()
  return [...places].filter(place => place.changes[side].some(each => each.object.equals(record)))
}

/** Some of the pending changes, with those to the annotations of their triples. */
function withTheirAnnotations({ source, graph }: Store, { added, removed }: Changeset): Changeset {
  return {
    added: withAnnotations(graph, added).filter(each => !source.has(each)),
    removed: withAnnotations(source, removed).filter(each => !graph.has(each)),
  }
}

/** The pending changes that unlink a record. A list that lost it counts whole, since its cells were joined anew. */
export function unlinkingOf(store: Store, record: Term): Changeset {
  return compose(
    ...placesLinkingTo(store, record, 'removed').map(({ changes }) => {
      const links = changes.removed.filter(each => each.object.equals(record))
      return links.some(each => each.predicate.equals(rdf.first))
        ? changes
        : withTheirAnnotations(store, removing(links))
    }),
  )
}

/** The changes to take back, so that a record is as its source has it. */
export function toDiscard(store: Store, { record, status, changes: own }: ChangedRecord): Changeset {
  const changes = compose(withTheirAnnotations(store, own))
  if (status === 'changed') return changes
  if (status === 'deleted') return compose(changes, unlinkingOf(store, record))
  // Where the new record was all that came, the value that it replaced returns.
  const replaced = placesLinkingTo(store, record, 'added').filter(place => place.changes.added.length === 1)
  const after = preview(store.graph, invert(compose(changes, ...replaced.map(place => place.changes))))
  after.apply(deleting(after, record))
  return invert(after.changes)
}
