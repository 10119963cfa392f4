import type { Changeset } from '../graph/changeset.js'
import type { Quad, Term } from '../rdf/terms.js'

export interface InstanceQuery {
  /** The classes with their subclasses. */
  classes: Term[]
  text: string
  offset: number
  limit: number
  signal?: AbortSignal
}

export interface InstancePage {
  instances: Term[]
  /** Missing where the server does not say. */
  total?: number
}

/** Where a store's data lives when it is not all in files. Every part is optional. */
export interface Backend {
  /** All triples of these resources and of the blank nodes nested in them. */
  describe?(resources: Term[], signal?: AbortSignal): Promise<Quad[]>
  search?(query: InstanceQuery): Promise<InstancePage>
  /**
   * Saves the changes, and rejects where it could not. A back end that saves record by record
   * calls `confirm` with each part that is done, so that only the rest stays pending after a failure.
   */
  submit?(changes: Changeset, confirm: (part: Changeset) => void): Promise<unknown> | unknown
}
