// What a store asks of its features. Each answers through a plugin, and `default-store.ts` lists them.
import type { Graph } from '../foundations/graph/graph.js'
import type { Quad, Term } from '../foundations/rdf/terms.js'
import type { Backend } from './backend.js'
import type { Config } from './config/config.js'
import type { Conflict } from './conflict.js'
import type { Contents } from './loader.js'
import type { Store } from './store.js'

/** A store's tie to its back end. */
export interface Connection {
  backend: Backend
  classes: Quad[]
  shapes?: Quad[]
  /** The records that are known to be on the server. */
  records(): Term[]
  /** Fetches those of the records that are not in the store yet. */
  load(records: Term[]): Promise<void>
}

export interface ConnectOptions {
  /** The application's back end. */
  given?: Backend
  needsShapes: boolean
  fresh: boolean
  signal: AbortSignal
}

export interface Load {
  previous?: Contents
  next: Contents
  /** Whether all sources were read again. */
  fresh: boolean
}

/** Wraps the moment at which a store takes up what it has loaded. It must call `adopt`, and cannot wait. */
export type AroundAdopting = (adopt: () => void) => void

export interface StoreHooks {
  /** @internal */
  connect?(store: Store, config: Config, options: ConnectOptions): Promise<Connection | undefined>
  /** @internal Gets ready for shapes, while the other sources are still loading. */
  onShapes?(shapes: Graph): Promise<unknown>
  /** @internal Gets ready for all that was loaded, which the store does not show yet. */
  onLoad?(store: Store, load: Load): Promise<AroundAdopting | undefined>
  /**
   * @internal What a code list or a look-up calls an address. Only one that `isShown` may cost a request. Given the
   * address's `label`, it answers only where that is a copy of the list's name.
   */
  listedName?(
    store: Store,
    address: Term,
    languages: readonly string[],
    isShown?: boolean,
    label?: string,
  ): string | undefined
  /** @internal */
  submit?(store: Store, backend: Backend): Promise<void>
  /** @internal */
  conflicts?(store: Store): readonly Conflict[]
}
