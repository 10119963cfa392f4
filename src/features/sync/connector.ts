import type { Quad, Term } from '../../foundations/rdf/terms.js'
import type { Pipe } from './pipe.js'

/**
 * What a connector is asked for. It may give more: the store drops what it already has.
 *
 * @example
 * const read = ({ begin = '', signal }: FetchRequest) => fetch(`https://example.org/people?since=${begin}`, { signal })
 */
export interface FetchRequest {
  /** Only records whose `columns.datetime` is this or later: an ISO date and time, or an integer. */
  begin?: string
  /** And before this. */
  end?: string
  /** Only this many records, after skipping `offset`. */
  limit?: number
  /** How many records to skip. */
  offset?: number
  /** What the last chunk of an interrupted run gave as its `cursor`. */
  cursor?: string
  /** What the last whole run gave as its `version`. */
  version?: string
  /** @internal In place of the `url`. */
  file?: Blob
  /** Aborted when the run is cancelled. */
  signal: AbortSignal
}

/** Quads, Turtle, or rows for the pipe's template. */
export type Records = Quad[] | string | Record<string, unknown>[]

/**
 * Some records, and how far the source has been read with them.
 *
 * @example
 * const chunk: Chunk = { records: '<https://example.org/ada> a <https://schema.org/Person> .', cursor: 'page-2' }
 */
export interface Chunk {
  /** Quads, Turtle, or rows for the pipe's template. */
  records: Records
  /** Where a later run can go on from, if this one is interrupted here. */
  cursor?: string
  /** Names the state of the whole source, as an ETag does. */
  version?: string
  /** Set where the source is still at the `version` that was asked about. */
  isUnchanged?: boolean
  /** @internal Set where the source may have more than it could be asked for. */
  isPartial?: boolean
  /** @internal All rows of the file that these are from, which show how its numbers and dates are written. */
  table?: Record<string, unknown>[]
  /** @internal */
  rowNumbers?: number[]
  /** @internal */
  unreadable?: SkippedRow[]
  /** @internal What is doubtful in the rows that were taken. */
  warnings?: string[]
}

/** A row that was not taken. Its number is that of its line in a file, or else its place among all rows. */
export interface SkippedRow {
  row: number
  reason: string
}

type Fetched = Records | Chunk | undefined

/**
 * What one run of a pipe did.
 *
 * @example
 * const { added, changed, deleted }: SyncReport = await pipes.get('people').sync()
 */
export interface SyncReport {
  /** The pipe's name. */
  pipe: string
  /** What kind of run it was. */
  action: 'sync' | 'verify' | 'deduplicate'
  /** When the run began. */
  started: Date
  /** When it ended. */
  ended: Date
  /** The numbers of records. */
  fetched: number
  /** How many records are new. */
  added: number
  /** How many have changed. */
  changed: number
  /** How many were deleted. */
  deleted: number
  /** The number of pending edits that became conflicts. */
  conflicts: number
  /** The rows that were not taken. */
  skipped: SkippedRow[]
  /** Whether the run has compared all of the source with the store. A sync that asks only for what is new has not. */
  complete: boolean
  /** What may leave the store behind its source, although the run has not failed. */
  warnings: string[]
  /** Set where the run has stopped before deleting much, as its `error` says. This runs it again, and allows that. */
  confirm?: () => Promise<SyncReport>
  /** Why the run ended early. What it had done by then is kept. */
  error?: Error
}

/**
 * Fetches the records of one kind of source. A plugin lists it under `connectors`.
 *
 * @example
 * const connector: Connector = {
 *   name: 'turtle',
 *   narrows: false,
 *   async fetch(_pipe, { signal }) {
 *     const response = await fetch('https://example.org/people.ttl', { signal })
 *     if (!response.ok) throw new Error(`the server answered ${response.status}`)
 *     return response.text()
 *   },
 * }
 */
export interface Connector {
  /** What a pipe's `connector` calls it. */
  name: string
  /** Gives the records, or yields them chunk by chunk. */
  fetch?(
    pipe: Pipe,
    request: FetchRequest,
  ): Fetched | Promise<Fetched> | AsyncIterable<Records | Chunk> | Generator<Records | Chunk>
  /** Replaces the whole built-in run. It hands its records to `pipe.upsert()`. */
  sync?(pipe: Pipe, request: FetchRequest): unknown
  /** False where `fetch` gives all records whatever the request says. Those that it leaves out are then deleted. */
  narrows?: boolean | ((pipe: Pipe) => boolean)
  /** @internal True where a request without `begin` surely gives every record. */
  isComplete?: boolean
  /** @internal True where a deletion during a run shifts the pages, so that a record can be passed over. */
  pagesShift?: boolean
  /** @internal */
  takesFiles?: boolean
  /** @internal True where it heeds `begin` alone, so that windows would only repeat each other. */
  ignoresEnd?: boolean | ((pipe: Pipe) => boolean)
  /** @internal The lowest and the highest time in the source, from `begin` on. */
  span?(pipe: Pipe, request: FetchRequest): Promise<[string, string] | undefined>
  /** @internal Those of some records that are still in the source, and the records that have no time. */
  recheck?(pipe: Pipe, records: Term[], signal: AbortSignal): AsyncIterable<Chunk>
}

declare module '../../store/plugins.js' {
  interface PluginParts {
    /** Kinds of source for pipes. */
    connectors?: Connector[]
    /** Called before a pipe syncs. */
    beforeSync?(pipe: Pipe): unknown
    /** Called after it has, with the report. */
    afterSync?(pipe: Pipe, report: SyncReport): unknown
  }
}
