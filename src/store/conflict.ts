import type { Quad, Term } from '../foundations/rdf/terms.js'

/**
 * A place where an edit has met someone else's change. Until it is resolved, the data shows `mine`.
 *
 * @example
 * for (const conflict of store.conflicts) conflict.resolve('theirs')
 */
export interface Conflict {
  /** The record that both sides have changed. */
  readonly record: Term
  /** Missing where one side has deleted the whole record. */
  readonly predicate?: Term
  /** The triples there, with those of nested nodes. */
  readonly mine: Quad[]
  /** The triples as the other side has them. */
  readonly theirs: Quad[]
  /** `both` adds their values to mine. The field may then have more than its shapes allow. */
  resolve(keep: 'mine' | 'theirs' | 'both'): void
}
