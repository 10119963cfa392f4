// Between sending changes and hearing back, and after an answer was lost, nobody knows whether the server has them.
import { signal } from '@preact/signals-core'
import { compose, invert, touchedQuads, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { agreeAt, updateTo, type ChangedPlace } from '../../foundations/graph/places.js'
import { describe } from '../../foundations/graph/records.js'
import { includesTerm, isBlank, type Term } from '../../foundations/rdf/terms.js'
import { slot } from '../../foundations/util/slot.js'
import type { Store } from '../../store/store.js'

/** The changes that were sent, and that the server has not been seen to have. */
export const doubtsOf = slot((_store: Store) => signal<readonly ChangedPlace[]>([]))

const isTakenBack = ({ source, graph }: Store, place: ChangedPlace): boolean => agreeAt(source, graph, place)

function hasArrived(store: Store, place: ChangedPlace, server: Graph): boolean {
  const { source } = store
  const { record, changes } = place
  if (agreeAt(source, server, place)) return false
  if (agreeAt(preview(source, changes), server, place)) return true
  // Someone has changed the place too. New nested nodes cannot be told from theirs, so a take-back must meet the news.
  if (touchedQuads(changes).some(each => isBlank(each.object))) return isTakenBack(store, place)
  const now = preview(source, updateTo(source, [record], describe(server, [record])))
  return changes.added.every(each => now.has(each)) && !changes.removed.some(each => now.has(each))
}

/** What a server turns out to have of the changes in doubt is our own write. It is no news, and no conflict. */
export function settleDoubts(store: Store, server: Graph, records: Term[]): void {
  const doubts = doubtsOf(store)
  const arrived = doubts.peek().filter(place => includesTerm(records, place.record) && hasArrived(store, place, server))
  if (!arrived.length) return
  store.graph.commit(compose(...arrived.map(place => place.changes)))
  doubts.value = doubts.peek().filter(place => !arrived.includes(place))
}

/** The pending changes, as they must be kept: with those that take back a change that the server may have. */
export function pendingWithTakeBacks(store: Store): { changes: Changeset; base: Graph } {
  const sent = compose(
    ...doubtsOf(store)
      .peek()
      .flatMap(place => (isTakenBack(store, place) ? place.changes : [])),
  )
  return { changes: compose(invert(sent), store.pending), base: preview(store.source, sent) }
}

export const changesInDoubt = (store: Store): Changeset => compose(...doubtsOf(store).value.map(place => place.changes))

/** The part of some changes that has not been settled by a read meanwhile. */
export function stillInDoubt(store: Store, { added, removed }: Changeset): Changeset {
  const open = new Dataset(
    doubtsOf(store)
      .peek()
      .flatMap(place => touchedQuads(place.changes)),
  )
  return { added: added.filter(each => open.has(each)), removed: removed.filter(each => open.has(each)) }
}
