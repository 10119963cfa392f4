import { readRdf } from '../../foundations/rdf/formats/read.js'
import { factory, isTerm, withFreshBlankNodes, type Quad } from '../../foundations/rdf/terms.js'
import { nextTask } from '../../foundations/util/pacing.js'
import type { Chunk, Connector, FetchRequest, Records } from './connector.js'
import type { Holdings } from './holdings.js'
import type { Ledger } from './ledger.js'
import type { Pipe } from './pipe.js'
import { emptyPlan, type Plan } from './plan.js'
import { mapRows } from './rows.js'
import type { Position } from './storage.js'
import { isBefore, isInteger, latestOf, notAfterNow, shifted } from './time-axis.js'

const MINUTES = { minutes: 1, hours: 60, days: 1440, weeks: 10_080, years: 527_040, seconds: 1 / 60 }

const isRows = (records: Records): records is Record<string, unknown>[] =>
  typeof records !== 'string' && records.length > 0 && !isTerm(records[0].subject)

/** One sync or verification of a pipe: fetch, filter, upsert. */
export class Run {
  readonly counts = emptyPlan().counts
  private readonly seen = new Set<string>()
  private latest?: string
  /** Whether a record may be unseen although the source has it. */
  private hasGaps = false
  private hasTurnedPages = false

  constructor(
    private readonly pipe: Pipe,
    private readonly connector: Connector,
    private readonly holdings: Holdings,
    private readonly ledger: Ledger,
    private readonly signal: AbortSignal,
    private readonly onProgress: () => void,
  ) {}

  private get narrows(): boolean {
    const { narrows = true } = this.connector
    return typeof narrows === 'function' ? narrows(this.pipe) : narrows
  }

  async sync(): Promise<void> {
    const { run, ...position } = this.ledger.position
    try {
      await this.syncFrom({ ...position, run })
    } catch (error) {
      // A source may no longer know the cursor of an interrupted run.
      if (!run || this.ledger.position.run !== run || this.signal.aborted) throw error
      await this.syncFrom(position)
    }
  }

  private async syncFrom(position: Position): Promise<void> {
    const { pipe, connector, ledger, signal } = this
    const { timeProperty } = this.holdings
    const { time, offset = 0, version, run } = position
    const limit = pipe.parameters.fetch?.limit
    if (limit && !timeProperty && this.narrows && !connector.sync) return this.syncNextChunk(offset, limit)
    const request = { begin: this.backtracked(time), version, cursor: run?.cursor, signal }
    if (!connector.sync) return this.syncByFetching(request, position)
    await connector.sync(pipe, request)
    await ledger.commit(emptyPlan(), { time: notAfterNow(latestOf(time, this.latest)) })
  }

  /** Where a sync begins that follows one up to `time`. Undefined where it must ask for all. */
  private backtracked(time: string | undefined): string | undefined {
    const { backtrack_minutes = 1440 } = this.pipe.parameters.fetch ?? {}
    return this.holdings.timeProperty && time && this.narrows ? shifted(time, -backtrack_minutes) : undefined
  }

  private async syncNextChunk(offset: number, limit: number): Promise<void> {
    const { ledger, signal } = this
    ledger.position = { offset }
    for await (const plan of this.plans({ offset, limit, signal }))
      await this.apply(plan, { offset: ledger.position.offset! + plan.size })
  }

  private async syncByFetching(request: FetchRequest, { time, version, run }: Position): Promise<void> {
    const { pipe, connector, holdings, signal } = this
    // Fixed before the first chunk, so that what changes during a long or interrupted run is fetched by the next.
    const target = run ? run.time : holdings.timeProperty && (await connector.span?.(pipe, request))?.[1]
    const newVersion = await this.applyChunks(request, { time, version }, target)
    const sawAll = (connector.isComplete || !this.narrows) && !request.begin && !run && !this.hasGaps
    if (sawAll) await this.lookAgainFor(this.unseen(), { signal })
    const position = { time: notAfterNow(latestOf(time, target ?? this.latest)), version: newVersion }
    await this.apply(holdings.planDeletion(sawAll ? this.unseen() : []), position)
  }

  /** Applies each chunk with the place to go on from after it. Returns the version that the source is at. */
  private async applyChunks(request: FetchRequest, start: Position, target?: string): Promise<string | undefined> {
    let version: string | undefined
    let isUnchanged = false
    for await (const plan of this.plans(request)) {
      const { cursor } = plan.chunk
      version = plan.chunk.version ?? version
      isUnchanged ||= !!plan.chunk.isUnchanged
      const run = cursor === undefined ? undefined : { cursor, time: target ?? notAfterNow(this.latest) }
      await this.apply(plan, { ...start, run })
    }
    return isUnchanged ? start.version : version
  }

  /** Deletes only at the end, since a record that is missing from one window may have moved to another. */
  async verify(): Promise<void> {
    const { pipe, connector, holdings, ledger, signal } = this
    const { time } = ledger.position
    const begin = holdings.timeProperty && time && this.narrows ? this.boundBefore(time) : undefined
    for await (const window of begin === undefined ? [{}] : this.windows(begin, time!)) {
      for await (const plan of this.plans({ ...window, signal })) await this.apply(plan)
    }
    const isInRange = (each?: string): boolean =>
      begin === undefined || (each === undefined ? !!connector.recheck : !isBefore(each, begin))
    const missing = (): string[] => this.unseen().filter(id => isInRange(holdings.records.get(id)!.time))
    await this.lookAgainFor(missing(), { begin, signal })
    if (begin !== undefined && connector.recheck) {
      const records = missing().map(id => holdings.records.get(id)!.term)
      for await (const chunk of connector.recheck(pipe, records, signal)) await this.upsert(chunk.records)
    }
    if (!this.hasGaps) await this.apply(holdings.planDeletion(missing()))
  }

  async upsert(records: Records): Promise<void> {
    await this.apply(await this.planFor(records))
  }

  async apply(plan: Plan, position?: Position): Promise<void> {
    this.signal.throwIfAborted()
    await this.ledger.commit(plan, position)
    for (const key of Object.keys(this.counts) as (keyof Plan['counts'])[]) this.counts[key] += plan.counts[key]
    this.onProgress()
    await nextTask()
  }

  private async lookAgainFor(missing: string[], request: FetchRequest): Promise<void> {
    if (!missing.length || !this.hasTurnedPages || !this.connector.pagesShift) return
    for await (const plan of this.plans(request)) await this.apply(plan)
  }

  private unseen(): string[] {
    return [...this.holdings.records.keys()].filter(id => !this.seen.has(id))
  }

  private boundBefore(time: string): string {
    const { verify = {} } = this.pipe.parameters
    const [unit, minutes] = Object.entries(MINUTES).find(([name]) => verify[`bound_${name}`] !== undefined) ?? [
      'days',
      MINUTES.days,
    ]
    return shifted(time, -(verify[`bound_${unit}`] ?? 366) * minutes)
  }

  /** Windows of `chunk_minutes`. Where the source can tell, empty stretches are skipped. The last has no end. */
  private async *windows(from: string, last: string): AsyncGenerator<{ begin: string; end?: string }> {
    const { pipe, connector, signal } = this
    const { ignoresEnd } = connector
    if (typeof ignoresEnd === 'function' ? ignoresEnd(pipe) : ignoresEnd) return yield { begin: from }
    for (let begin: string | undefined = from; begin !== undefined;) {
      const span: [string, string] | undefined = connector.span
        ? await connector.span(pipe, { begin, signal })
        : [begin, last]
      if (!span) return
      const minutes = Math.max(pipe.parameters.verify?.chunk_minutes ?? 1440, Number(isInteger(begin)))
      const next: string = shifted(latestOf(span[0], begin)!, minutes)
      const end: string | undefined = isBefore(span[1], next) ? undefined : next
      yield { begin, end }
      begin = end
    }
  }

  private async *plans(request: FetchRequest): AsyncGenerator<Plan & { chunk: Chunk; size: number }> {
    const { connector, pipe } = this
    if (!connector.fetch) throw new Error(`the connector “${connector.name}” has no fetch function`)
    const fetched = (await connector.fetch(pipe, request)) ?? { records: [], isUnchanged: true }
    const isGenerator = typeof fetched === 'object' && !Array.isArray(fetched) && !('records' in fetched)
    for await (const each of isGenerator ? fetched : [fetched as Records | Chunk]) {
      const chunk = typeof each === 'string' || Array.isArray(each) ? { records: each } : each
      const plan = await this.planFor(chunk.records)
      this.hasTurnedPages ||= chunk.cursor !== undefined
      this.hasGaps ||= !!(chunk.isUnchanged || chunk.isPartial)
      // One row may make several records, and an offset counts rows.
      yield { ...plan, chunk, size: isRows(chunk.records) ? chunk.records.length : plan.counts.fetched }
    }
  }

  private async planFor(records: Records): Promise<Plan> {
    // The rows about one subject may lie on both sides of a page's end.
    const plan = this.holdings.planUpsert(await this.quadsOf(records), isRows(records) ? this.seen : undefined)
    for (const id of plan.seen) this.seen.add(id)
    this.latest = latestOf(this.latest, plan.latest)
    return plan
  }

  private async quadsOf(records: Records): Promise<Quad[]> {
    const { store, parameters } = this.pipe
    if (isRows(records)) return mapRows(store.definitions, parameters, records)
    if (typeof records !== 'string') return withFreshBlankNodes(records.map(each => factory.fromQuad(each)))
    const quads: Quad[] = []
    await readRdf(
      { text: records },
      { maxDepth: store.limits.maxDepth, signal: this.signal, onQuad: each => quads.push(each) },
    )
    return quads
  }
}
