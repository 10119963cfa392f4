import { randomUuid } from '../../foundations/rdf/iris.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { PipeConfig } from '../../store/config/config.js'
import type { Store } from '../../store/store.js'
import { absorb } from '../changes/rebase.js'
import type { Holdings } from './holdings.js'
import { type Plan, storedRecords } from './plan.js'
import { FORMAT_VERSION, type Position, type Storage } from './storage.js'

/** Keeps a pipe's position and its records in step: in the store, in storage, and with other tabs. */
export class Ledger {
  position: Position = {}
  private stamp?: string
  private readonly source: string

  constructor(
    private readonly store: Store,
    private readonly name: string,
    { connector, url, graph, class: type, columns, template, rows, dtypes, locale }: PipeConfig,
    private readonly holdings: Holdings,
    private storage?: Storage,
  ) {
    this.source = JSON.stringify([
      connector,
      url,
      graph,
      type,
      columns,
      template && store.definitions.content(template),
      rows,
      dtypes,
      ...(locale ? [locale] : []),
    ])
  }

  /** Takes in what an earlier page, or another tab, has stored. */
  async catchUp(): Promise<void> {
    await this.usingStorage(async storage => {
      const state = await storage.state(this.name)
      if (!state || state.stamp === this.stamp) return
      if (state.version > FORMAT_VERSION) throw new Error('they were written by a newer version of this library')
      this.show(this.holdings.planRestoring(await storage.records(this.name)))
      this.stamp = state.stamp
      this.position = state.source === this.source ? state.position : {}
    })
  }

  /** Stores a chunk with the position after it, and only then shows it. */
  async commit(plan: Plan, position: Position = this.position): Promise<void> {
    if (plan.records.size || JSON.stringify(position) !== JSON.stringify(this.position)) {
      const stamp = plan.records.size || !this.stamp ? randomUuid() : this.stamp
      await this.usingStorage(storage =>
        storage.write(
          this.name,
          { version: FORMAT_VERSION, source: this.source, stamp, position },
          storedRecords(plan),
        ),
      )
      this.stamp = stamp
    }
    this.position = position
    this.show(plan)
  }

  private show(plan: Plan): void {
    this.holdings.note(plan)
    absorb(this.store, plan.changes)
  }

  /** After a failure nothing more is written, so what is stored stays consistent. */
  private async usingStorage(work: (storage: Storage) => Promise<void>): Promise<void> {
    try {
      if (this.storage) await work(this.storage)
    } catch (error) {
      this.storage = undefined
      this.store.warn(`The records of the pipe “${this.name}” are not kept: ${messageOf(error)}`)
    }
  }
}
