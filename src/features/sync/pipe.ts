import { signal } from '@preact/signals-core'
import { messageOf } from '../../foundations/util/errors.js'
import type { PipeConfig } from '../../store/config/config.js'
import type { Store } from '../../store/store.js'
import { conflictsOf } from '../changes/state.js'
import { Client } from '../remote/client.js'
import type { Records, SyncReport } from './connector.js'
import { planDeduplication } from './deduplicating.js'
import { Holdings } from './holdings.js'
import { Job } from './job.js'
import { Ledger } from './ledger.js'
import { Run } from './run.js'
import type { Storage } from './storage.js'
import type { Tabs } from './tabs.js'

const LOG_LENGTH = 50

/**
 * Keeps a part of the store current with one source.
 *
 * @example
 * const pipe: Pipe = pipes.get('people')
 * await pipe.sync()
 * pipe.log[0].action // 'sync'
 */
export class Pipe {
  readonly job: Job
  /** @internal The counts of the run in progress. */
  readonly progress = signal<Run['counts'] | undefined>(undefined)
  /** @internal */
  readonly holdings: Holdings
  /** @internal */
  readonly client: Client
  private readonly reports = signal<readonly SyncReport[]>([])
  private readonly ledger: Ledger
  private queue: Promise<unknown> = Promise.resolve()
  private controller = new AbortController()
  private current?: Run

  /** @internal */
  constructor(
    readonly store: Store,
    readonly name: string,
    /** With what it inherits and refers to, and its own keys. */
    readonly parameters: PipeConfig,
    private readonly shared: { tabs: Tabs; storage?: Storage; holdings: Set<Holdings>; find(name: string): Pipe },
  ) {
    this.client = new Client(store, [parameters.url])
    this.holdings = new Holdings(store, parameters, shared.holdings)
    this.ledger = new Ledger(store, name, parameters, this.holdings, shared.storage)
    this.job = new Job(this, shared.tabs)
  }

  /** The reports of the latest runs, the newest first. */
  get log(): readonly SyncReport[] {
    return this.reports.value
  }

  /** Fetches what is new, then syncs the pipes under `then`. Rejects where that fails. */
  async sync(): Promise<SyncReport> {
    const report = await this.perform('sync', run => run.sync())
    for (const name of [this.parameters.then ?? []].flat()) await this.shared.find(name).sync()
    return report
  }

  /** Goes over the whole range again, and mends late, changed and deleted records. */
  verify(): Promise<SyncReport> {
    return this.perform('verify', run => run.verify())
  }

  /** Merges the records that have the same key. */
  deduplicate(): Promise<SyncReport> {
    const { store, holdings, parameters } = this
    return this.perform('deduplicate', run =>
      run.apply(
        planDeduplication(store, holdings, parameters.class ? store.definitions.resolve(parameters.class) : undefined),
      ),
    )
  }

  /**
   * For a connector's own `sync`: filters and stores one chunk.
   *
   * @example
   * await pipe.upsert('<https://example.org/ada> a <https://example.org/Person> .')
   */
  async upsert(records: Records): Promise<void> {
    if (!this.current) throw new Error('upsert() can only be called during a run')
    await this.current.upsert(records)
  }

  /** Ends the run in progress after its last whole chunk, and those that wait. */
  cancel(): void {
    this.controller.abort(new DOMException('the run was interrupted', 'AbortError'))
    this.controller = new AbortController()
  }

  /** @internal */
  catchUp(): Promise<void> {
    return this.inTurn(() => this.ledger.catchUp())
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.queue.then(work)
    this.queue = turn.catch(() => undefined)
    return turn
  }

  private perform(action: SyncReport['action'], work: (run: Run) => Promise<void>): Promise<SyncReport> {
    const { signal } = this.controller
    return this.inTurn(() =>
      this.shared.tabs.exclusively(`run ${this.name}`, signal, () => this.report(action, work, signal)),
    )
  }

  private async report(
    action: SyncReport['action'],
    work: (run: Run) => Promise<void>,
    signal: AbortSignal,
  ): Promise<SyncReport> {
    const { store, name, parameters, holdings, ledger, progress } = this
    const connectors = store.plugins.parts('connectors').flat()
    const connector = connectors.find(each => each.name === parameters.connector)
    const showProgress = (): void => {
      progress.value = { ...run.counts }
    }
    const run = new Run(this, connector!, holdings, ledger, signal, showProgress)
    this.current = run
    const started = new Date()
    const conflicts = conflictsOf(store).peek().length
    let error: Error | undefined
    progress.value = run.counts
    try {
      if (!connector)
        throw new Error(
          `its connector must be one of ${connectors.map(each => each.name).join(', ')}, not “${parameters.connector}”`,
        )
      await ledger.catchUp()
      await store.plugins.call('beforeSync', hook => hook(this))
      await work(run)
    } catch (cause) {
      error = signal.aborted ? signal.reason : new Error(`The pipe “${name}” failed: ${messageOf(cause)}`, { cause })
    }
    const report = {
      pipe: name,
      action,
      started,
      ended: new Date(),
      ...run.counts,
      conflicts: Math.max(0, conflictsOf(store).peek().length - conflicts),
      error,
    }
    progress.value = undefined
    this.current = undefined
    this.reports.value = [report, ...this.reports.peek()].slice(0, LOG_LENGTH)
    if (report.added + report.changed + report.deleted) this.shared.tabs.announce(name)
    await store.plugins.call('afterSync', hook => hook(this, report))
    if (error) throw error
    return report
  }
}
