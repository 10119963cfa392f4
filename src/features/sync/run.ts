import { nextTask } from '../../foundations/util/pacing.js'
import type { Connector, FetchRequest, Records, SkippedRow } from './connector.js'
import type { Ledger } from './ledger.js'
import type { Pipe } from './pipe.js'
import { emptyPlan, type Plan } from './plan.js'
import { Reading, type ChunkPlan } from './reading.js'
import type { Position } from './storage.js'
import { isBefore, latestOf, notAfterNow, shifted } from './time-axis.js'
import { boundBefore, windowsOf } from './windows.js'

const MOST_REREADINGS = 3

/** Stops a run that would delete much, until someone allows just that. */
export class Question extends Error {}

export interface RunOptions {
  file?: Blob
  /** The questions that were answered with yes. */
  allowed?: string[]
}

/** One sync or verification of a pipe: fetch, filter, upsert. */
export class Run {
  readonly counts = emptyPlan().counts
  readonly warnings: string[] = []
  isWhole = false
  private reading: Reading

  constructor(
    private readonly pipe: Pipe,
    private readonly connector: Connector,
    private readonly ledger: Ledger,
    private readonly options: RunOptions & { signal: AbortSignal; onProgress(): void },
  ) {
    this.reading = this.newReading()
  }

  get skipped(): SkippedRow[] {
    return this.reading.skipped.map(({ row, reason }) => ({ row, reason }))
  }

  private get narrows(): boolean {
    const { narrows = true } = this.connector
    return typeof narrows === 'function' ? narrows(this.pipe) : narrows
  }

  /** Whether a sync after the first asks only for what has changed since. */
  private get goesByTime(): boolean {
    return !!this.pipe.holdings.timeProperty && this.narrows
  }

  async sync(): Promise<void> {
    const { run, ...position } = this.ledger.position
    try {
      await this.syncFrom({ ...position, run })
    } catch (error) {
      // A source may no longer know the cursor of an interrupted run.
      if (!run || this.ledger.position.run !== run || this.options.signal.aborted) throw error
      await this.syncFrom(position)
    }
    this.accountForRows()
  }

  /** Deletes only at the end, since a record that is missing from one window may have moved to another. */
  async verify(): Promise<void> {
    const { pipe, connector, ledger } = this
    const { signal, file } = this.options
    const { records } = pipe.holdings
    const { time } = ledger.position
    const begin = this.goesByTime && time ? boundBefore(pipe, time) : undefined
    for await (const window of begin === undefined ? [{}] : windowsOf(pipe, connector, [begin, time!], signal))
      await this.read({ ...window, file, signal })
    const isInRange = (each?: string): boolean =>
      begin === undefined || (each === undefined ? !!connector.recheck : !isBefore(each, begin))
    const missing = (): string[] => this.unseen().filter(id => isInRange(records.get(id)!.time))
    const isSure = !missing().length || !!(await this.steadyReading({ begin, signal }))
    if (begin !== undefined && connector.recheck) {
      const terms = missing().map(id => records.get(id)!.term)
      for await (const chunk of connector.recheck(pipe, terms, signal)) await this.upsert(chunk.records)
    }
    if (isSure && this.hasSeenAll) {
      await this.delete(missing())
      this.isWhole = begin === undefined
    }
    this.accountForRows()
  }

  async upsert(records: Records): Promise<void> {
    await this.applyChunk(await this.reading.planFor({ records }))
  }

  async apply(plan: Plan, position?: Position): Promise<void> {
    this.options.signal.throwIfAborted()
    await this.ledger.commit(plan, position)
    for (const key of Object.keys(this.counts) as (keyof Plan['counts'])[]) this.counts[key] += plan.counts[key]
    this.options.onProgress()
    await nextTask()
  }

  private async syncFrom(position: Position): Promise<void> {
    const { pipe, connector, ledger } = this
    const { signal, file } = this.options
    const { time, offset = 0, version, run } = position
    const { limit, backtrack_minutes = 1440 } = pipe.parameters.fetch ?? {}
    if (limit && !pipe.holdings.timeProperty && this.narrows && !connector.sync)
      return this.syncNextChunk(offset, limit)
    const begin = this.goesByTime && time ? shifted(time, -backtrack_minutes) : undefined
    const request = { begin, version, cursor: run?.cursor, file, signal }
    if (!connector.sync) return this.syncByFetching(request, position)
    await connector.sync(pipe, request)
    const latest = this.reading.hasLostRows ? time : latestOf(time, this.reading.latest)
    await ledger.commit(emptyPlan(), { time: notAfterNow(latest) })
  }

  private async syncNextChunk(offset: number, limit: number): Promise<void> {
    const { signal } = this.options
    if (offset && this.connector.isComplete && (await this.hasShifted(offset))) {
      await this.syncByFetching({ signal }, {})
      return this.ledger.commit(emptyPlan(), { offset: this.isWhole ? this.reading.size : 0 })
    }
    this.ledger.position = { offset }
    for await (const plan of this.reading.plans({ offset, limit, signal }, false)) {
      const taken = this.reading.hasLostRows ? 0 : plan.size
      await this.applyChunk(plan, { offset: this.ledger.position.offset! + taken })
    }
  }

  /** While an offset holds, the record before it is known, and the one at it is not. */
  private async hasShifted(offset: number): Promise<boolean> {
    const isKnownAt = async (place: number): Promise<boolean> => {
      const request = { offset: place, limit: 1, signal: this.options.signal }
      for await (const { seen } of this.newReading().plans(request, false))
        return this.pipe.holdings.records.has(seen[0])
      return false
    }
    return !(await isKnownAt(offset - 1)) || isKnownAt(offset)
  }

  private async syncByFetching(request: FetchRequest, { time, version, run }: Position): Promise<void> {
    const { connector } = this
    // Fixed before the first chunk, so that what changes during a long or interrupted run is fetched by the next.
    const target = run ? run.time : await this.latestAtSource(request)
    const newVersion = await this.applyChunks(request, { time, version }, target)
    const coversAll = (connector.isComplete || !this.narrows) && !request.begin
    // A record that was passed over would be deleted, or never asked for again.
    const mustBeSure = this.goesByTime || (coversAll && this.unseen().length > 0)
    const first = this.reading
    const steady = mustBeSure ? await this.steadyReading({ ...request, cursor: undefined }, !!run) : first
    if (!steady || this.reading.hasLostRows) return this.apply(emptyPlan(), { time })

    const isWhole = !!coversAll && (!run || this.reading !== first) && this.hasSeenAll
    const latest = this.reading === first ? (target ?? first.latest) : steady.latest
    await this.delete(isWhole ? this.unseen() : [], { time: notAfterNow(latestOf(time, latest)), version: newVersion })
    this.isWhole = isWhole
  }

  private async latestAtSource(request: FetchRequest): Promise<string | undefined> {
    const { pipe, connector } = this
    return pipe.holdings.timeProperty && (await connector.span?.(pipe, request))?.[1]
  }

  /** Applies each chunk with the place to go on from after it. Returns the version that the source is at. */
  private async applyChunks(request: FetchRequest, start: Position, target?: string): Promise<string | undefined> {
    const { reading } = this
    let version: string | undefined
    for await (const plan of reading.plans(request, this.narrows)) {
      const { cursor } = plan.chunk
      version = plan.chunk.version ?? version
      const run = cursor === undefined ? undefined : { cursor, time: target ?? notAfterNow(reading.latest) }
      await this.applyChunk(plan, { ...start, run })
    }
    return reading.isUnchanged ? start.version : version
  }

  private async read(request: FetchRequest, isRepeat = false): Promise<void> {
    for await (const plan of this.reading.plans(request, this.narrows)) {
      if (isRepeat) plan.counts.fetched = plan.counts.added
      await this.applyChunk(plan)
    }
  }

  /** Where a change can shift the pages, reads again until two readings agree. Gives the earlier of those. */
  private async steadyReading(request: FetchRequest, isResumed = false): Promise<Reading | undefined> {
    if (!this.connector.pagesShift || !(this.reading.hasTurnedPages || isResumed)) return this.reading
    for (let count = 0; count < MOST_REREADINGS; count++) {
      const earlier = this.reading
      this.reading = this.newReading()
      await this.read(request, true)
      const wasWhole = count > 0 || !isResumed
      if (wasWhole && earlier.isConfirmedBy(this.reading)) return earlier
    }
    this.warnings.push('the source kept changing while it was read, so records may be missing, and none was deleted')
    return undefined
  }

  private applyChunk(plan: ChunkPlan, position?: Position): Promise<void> {
    if (plan.lostFields.length)
      this.ask(`no row has ${plan.lostFields.join(', ')} any more, so that would be deleted from the records`)
    return this.apply(plan, position)
  }

  private async delete(ids: string[], position?: Position): Promise<void> {
    const { holdings } = this.pipe
    const before = holdings.records.size - this.counts.added
    if (ids.length > Math.max(0, before) / 2)
      this.ask(`it would delete ${ids.length} of its ${Math.max(before, ids.length)} records`)
    await this.apply(holdings.planDeletion(ids), position)
  }

  private ask(question: string): void {
    if (!this.options.allowed?.includes(question)) throw new Question(question)
  }

  /** A value that cannot be read fails the run, and so does a source of which no row makes a record. */
  private accountForRows(): void {
    const { skipped, seen, hasLostRows, warnings } = this.reading
    this.warnings.push(...warnings)
    const fault = skipped.find(each => each.kind === 'unfit') ?? (seen.size ? undefined : skipped[0])
    const { row, reason } = fault ?? skipped[0] ?? {}
    const others = skipped.length > 1 ? `. In all, ${skipped.length} rows were left out` : ''
    if (fault) throw new Error(`in row ${row}: ${reason}${others}`)
    if (reason)
      this.warnings.push(`row ${row} was left out: ${reason}${others}${hasLostRows ? '. Nothing was deleted' : ''}`)
  }

  private get hasSeenAll(): boolean {
    return !this.reading.isUnchanged && !this.reading.hasLostRows
  }

  private unseen(): string[] {
    return [...this.pipe.holdings.records.keys()].filter(id => !this.reading.seen.has(id))
  }

  private newReading(): Reading {
    return new Reading(this.pipe, this.connector, this.options.signal)
  }
}
