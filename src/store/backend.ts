import type { Changeset } from '../foundations/graph/changeset.js'
import type { Solutions } from '../foundations/graph/solutions.js'
import type { Quad, Term } from '../foundations/rdf/terms.js'
import type { Config } from './config/config.js'
import type { Store } from './store.js'

export interface InstanceQuery {
  /** Empty for records of any class. */
  classes: Term[]
  /** The classes with all their subclasses. */
  withSubclasses: Term[]
  text: string
  /** @internal The SPARQL paths that labels and descriptions are made from. */
  textPaths: string[]
  /** @internal The SPARQL paths whose first value sorts the records. */
  orderPaths: string[]
  /** @internal The language of the labels that sort the records. Missing where other values do. */
  language?: string
  descending?: boolean
  /** @internal A SPARQL pattern that each `?this` must match. */
  filter?: string
  /**
   * @internal Records to leave out, because the store has its own say on them. Only a back end with `select` gets any.
   */
  except: Term[]
  /** @internal For a select: the first records matter more than their count, or their order among very many. */
  isQuick?: boolean
  offset: number
  limit: number
  signal: AbortSignal
}

export interface InstancePage {
  /** Missing where the server cannot do this search. The store then searches what it has loaded. */
  instances?: Term[]
  /** Missing where the server does not say. */
  total?: number
  /** @internal In place of `total`, where that takes longer. Of more than `most` records, no more are given. */
  count?(): Promise<{ total: number; most: number }>
  /** Whole descriptions of records that came with the answer. */
  quads?: Quad[]
}

/** The links to a resource: by one predicate, or by any. */
export interface Incoming {
  predicate?: Term
  object: Term
}

export interface Submission {
  /** Marks a part as saved, so that only the rest stays pending after a failure. */
  confirm(part: Changeset): void
  /** The matching quads as they were before the changes. */
  before(subject?: Term | null, predicate?: Term | null, object?: Term | null, graph?: Term | null): Quad[]
}

/**
 * Where a store's data lives when it is not all in files. Every part is optional.
 *
 * @example
 * const backend: Backend = {
 *   async submit({ added, removed }) {
 *     console.log(`Saving ${added.length + removed.length} changes`)
 *   },
 * }
 * store.backend = backend
 */
export interface Backend {
  /** The class hierarchy. */
  classes?(signal: AbortSignal): Promise<Quad[]>
  /** Whole descriptions of the records to load before anything is shown. */
  preload?(signal: AbortSignal): Promise<Quad[]>
  /** The shapes, for a store that was given none. */
  shapes?(signal: AbortSignal): Promise<Quad[]>
  /** All triples of these resources and of the blank nodes nested in them. */
  describe?(resources: Term[], signal: AbortSignal): Promise<Quad[]>
  /** Like `describe`, for the records that hold these links. */
  describeSources?(links: Incoming[], signal: AbortSignal): Promise<Quad[]>
  /** One page of the records of some classes that match a text. */
  search?(query: InstanceQuery): Promise<InstancePage>
  /** For each group of classes, how many records have one of them. The first of a group is the class asked for. */
  count?(groups: Term[][], signal: AbortSignal): Promise<(number | undefined)[]>
  /** Runs a SPARQL SELECT or ASK. */
  select?(query: string, signal: AbortSignal): Promise<Solutions>
  /** Saves the changes, and rejects where it could not. */
  submit?(changes: Changeset, submission: Submission): Promise<unknown> | unknown
  /** Goes before the UUID of a new record, unless the config says otherwise. */
  namespace?: string
  /** @internal Puts a pattern into the graphs that hold the data. */
  scoped?(pattern: string): string
}

/** The config, with what `<rdf-store>`'s attributes say in place of its own keys. */
export type ServerSettings = Pick<Config, 'endpoint' | 'update_endpoint' | 'endpoint_graph' | 'protocol'>

/**
 * Makes the back end for a store whose config names its protocol.
 *
 * @example
 * const provider: BackendProvider = { name: 'log', connect: () => ({ submit: changes => console.log(changes) }) }
 * store.use({ name: 'logging', backends: [provider] })
 */
export interface BackendProvider {
  /** The `protocol` that it speaks. */
  name: string
  /** Called each time that the store loads. */
  connect(config: Config, store: Store): Backend | Promise<Backend>
}

/** Thrown by `submit` where the server's data has changed. The store reads it again, and tries again if it can. */
export class OutdatedError extends Error {}
