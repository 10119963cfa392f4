import { signal } from '@preact/signals-core'
import { messageOf } from '../../foundations/util/errors.js'
import type { PipeConfig } from '../../store/config/config.js'
import type { Store } from '../../store/store.js'
import { conflictsOf } from '../changes/state.js'
import { Client } from '../remote/client.js'
import type { Connector, Records, SyncReport } from './connector.js'
import { planDeduplication } from './deduplicating.js'
import { Holdings } from './holdings.js'
import { Job } from './job.js'
import { Ledger } from './ledger.js'
import { Question, Run, type RunOptions } from './run.js'
import type { Storage } from './storage.js'
import type { Tabs } from './tabs.js'

const LOG_LENGTH = 50

type Work = (run: Run) => Promise<void>

/**
 * Keeps a part of the store current with one source.
 *
 * @example
 * const pipe: Pipe = pipes.get('people')
 * await pipe.sync()
 * pipe.log[0].action // 'sync'
 */
export class Pipe {
  /** Runs it on its schedule. */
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
    /** The store that it fills. */
    readonly store: Store,
    /** Its key under `pipes` in the config. */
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

  /**
   * Fetches what is new, then syncs the pipes under `then`. Rejects where that fails.
   * A `csv` or `json` pipe without a `url` takes its rows from a `file`.
   *
   * @example
   * await pipe.sync({ file: new Blob(['id,name\n1,Ada']) })
   */
  async sync({ file }: { file?: Blob } = {}): Promise<SyncReport> {
    if (file && !this.awaitsFile) throw new Error('Only a csv or json pipe without a url takes a file')
    return this.perform('sync', run => run.sync(), { file })
  }

  /** @internal */
  get awaitsFile(): boolean {
    return !this.parameters.url && !!this.connector?.takesFiles
  }

  private get connector(): Connector | undefined {
    return this.connectors.find(each => each.name === this.parameters.connector)
  }

  private get connectors(): Connector[] {
    return this.store.plugins.parts('connectors').flat()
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

  private async perform(action: SyncReport['action'], work: Work, options: RunOptions = {}): Promise<SyncReport> {
    const { signal } = this.controller
    const report = await this.inTurn(() =>
      this.shared.tabs.exclusively(`run ${this.name}`, signal, () => this.report(action, work, options, signal)),
    )
    const chained = action === 'sync' ? [this.parameters.then ?? []].flat() : []
    for (const name of chained) await this.shared.find(name).sync()
    return report
  }

  private async attempt(run: Run, work: Work): Promise<void> {
    const names = this.connectors.map(each => each.name).join(', ')
    if (!this.connector) throw new Error(`its connector must be one of ${names}, not “${this.parameters.connector}”`)
    await this.ledger.catchUp()
    await this.store.plugins.call('beforeSync', hook => hook(this))
    await work(run)
  }

  private async report(
    action: SyncReport['action'],
    work: Work,
    options: RunOptions,
    signal: AbortSignal,
  ): Promise<SyncReport> {
    const { store, name, progress } = this
    const onProgress = (): void => {
      progress.value = { ...run.counts }
    }
    const run = new Run(this, this.connector!, this.ledger, { ...options, signal, onProgress })
    this.current = run
    const started = new Date()
    const conflicts = conflictsOf(store).peek().length
    let error: Error | undefined
    let confirm: SyncReport['confirm']
    progress.value = run.counts
    try {
      await this.attempt(run, work)
    } catch (cause) {
      if (cause instanceof Question) {
        const allowed = [...(options.allowed ?? []), cause.message]
        confirm = () => this.perform(action, work, { ...options, allowed })
      }
      const message = `The pipe “${name}” ${confirm ? 'stopped' : 'failed'}: ${messageOf(cause)}`
      error = signal.aborted ? signal.reason : new Error(message, { cause })
    }
    const report = {
      pipe: name,
      action,
      started,
      ended: new Date(),
      ...run.counts,
      conflicts: Math.max(0, conflictsOf(store).peek().length - conflicts),
      skipped: run.skipped,
      complete: run.isWhole,
      warnings: run.warnings.map(warning => `In the pipe “${name}”, ${warning}`),
      confirm,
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
