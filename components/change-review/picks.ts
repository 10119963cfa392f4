// What a picked value has brought along belongs to the record that links to it, and is no new record of the user's.
import { toDiscard } from '../../src/features/changes/discarding.js'
import type { ChangedRecord } from '../../src/features/changes/review.js'
import { isOnlyBrought } from '../../src/features/editing/bringing.js'
import { isPickedCode } from '../../src/features/search/picked-codes.js'
import { compose, invert, type Changeset } from '../../src/foundations/graph/changeset.js'
import { Dataset } from '../../src/foundations/graph/dataset.js'
import { preview } from '../../src/foundations/graph/overlay.js'
import type { Store } from '../../src/store/store.js'

/** The changed records that only a pending link has brought along. */
export function picksAmong(store: Store, records: ChangedRecord[]): Set<ChangedRecord> {
  const { graph, pending } = store
  const added = new Dataset(pending.added)
  const isPick = ({ record, status }: ChangedRecord): boolean =>
    status === 'added' &&
    (isOnlyBrought(store, graph, record) || isPickedCode(graph, record)) &&
    added.quads(null, null, record).length > 0
  return new Set(records.filter(isPick))
}

/** A pick goes with the last link to it. */
export function toDiscardWithPicks(store: Store, changed: ChangedRecord, picks: Set<ChangedRecord>): Changeset {
  const changes = toDiscard(store, changed)
  const after = preview(store.graph, invert(changes))
  const unlinked = [...picks].filter(({ record }) => !after.quads(null, null, record).length)
  return compose(changes, ...unlinked.map(pick => pick.changes))
}
