import type { Changeset } from '../../foundations/graph/changeset.js'
import { writeNQuads } from '../../foundations/rdf/formats/n-quads.js'
import type { Quad, Term } from '../../foundations/rdf/terms.js'
import type { Claims } from './claims.js'
import type { StoredRecords } from './storage.js'

export interface Held {
  term: Term
  time?: string
  key?: string
  claims: Claims
}

/** What a chunk would do. Nothing has happened until it is applied. */
export interface Plan {
  changes: Changeset
  /** By id. Undefined for a record that goes. */
  records: Map<string, (Held & { quads: Quad[] }) | undefined>
  /** The ids of all records in the chunk, changed or not. */
  seen: string[]
  latest?: string
  counts: { fetched: number; added: number; changed: number; deleted: number }
}

export const emptyPlan = (): Plan => ({
  changes: { added: [], removed: [] },
  records: new Map(),
  seen: [],
  counts: { fetched: 0, added: 0, changed: 0, deleted: 0 },
})

export const storedRecords = ({ records }: Plan): StoredRecords =>
  Array.from(records, ([id, record]) => [id, record ? writeNQuads(record.quads) : null])
