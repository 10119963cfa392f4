import { readRdf } from '../../foundations/rdf/formats/read.js'
import { withFreshBlankNodes } from '../../foundations/graph/blank-nodes.js'
import { factory, isTerm, type Quad } from '../../foundations/rdf/terms.js'
import type { Chunk, Connector, FetchRequest, Records } from './connector.js'
import type { Pipe } from './pipe.js'
import type { Plan } from './plan.js'
import type { Row } from './rows/fields.js'
import { RowMapper, type Skipped } from './rows/mapper.js'
import { firstFew } from './rows/wording.js'
import { isLater, latestOf } from './time-axis.js'

export interface ChunkPlan extends Plan {
  chunk: Chunk
  /** One row may make several records, and an offset counts rows. */
  size: number
  /** The fields that seem to be gone from the source, and whose values the plan would delete. */
  lostFields: string[]
}

const isRows = (records: Records): records is Row[] =>
  typeof records !== 'string' && records.length > 0 && !isTerm(records[0].subject)

/** Whether the plan takes a property from several records, and gives it to none. */
function dropsProperty({ changes }: Plan, incoming: Quad[]): boolean {
  const given = new Set(incoming.map(each => each.predicate.value))
  return new Set(changes.removed.flatMap(each => (given.has(each.predicate.value) ? [] : each.subject.value))).size > 1
}

/** One pass over a source. It plans each chunk, and notes what it has and has not seen. */
export class Reading {
  /** The ids of the records, in the order in which they came. */
  readonly order: string[] = []
  readonly seen = new Set<string>()
  /** The number of rows, or of records where the source has no rows. */
  size = 0
  latest?: string
  hasTurnedPages = false
  isUnchanged = false
  private mapper?: RowMapper
  private readonly unreadable: Skipped[] = []
  private readonly chunkWarnings = new Set<string>()

  constructor(
    private readonly pipe: Pipe,
    private readonly connector: Connector,
    private readonly signal: AbortSignal,
  ) {}

  get skipped(): Skipped[] {
    return [...this.unreadable, ...(this.mapper?.skipped ?? [])].sort((a, b) => a.row - b.row)
  }

  get warnings(): string[] {
    const merged = this.mapper?.mergedRows ?? []
    const pairs = merged.map(([earlier, later]) => `${earlier} and ${later}`)
    const onMerging = `rows with one key and different subjects were merged: ${firstFew(pairs)}`
    return [...this.chunkWarnings, ...(merged.length ? [onMerging] : [])]
  }

  /** Whether a row was lost that may have been any record. */
  get hasLostRows(): boolean {
    return this.skipped.some(each => each.kind !== 'outdated')
  }

  /** Whether a later reading began with the very same records, so that no page has shifted during this one. */
  isConfirmedBy({ order }: Reading): boolean {
    return this.order.every((id, index) => id === order[index])
  }

  /** Where one answer cannot hold all that has changed, the source is asked again from the last time in it. */
  async *plans(request: FetchRequest, narrows: boolean): AsyncGenerator<ChunkPlan> {
    for (let { begin } = request; ;) {
      let [size, isPartial] = [0, false]
      for await (const chunk of this.chunks({ ...request, begin })) {
        const plan = await this.planFor(chunk)
        size += plan.size
        isPartial ||= !!chunk.isPartial
        yield plan
      }
      if (!isPartial) return
      const cause = this.hasTurnedPages ? 'its pages end there' : 'the url has no way to turn its pages'
      if (!narrows || !this.pipe.holdings.timeProperty)
        throw new Error(`the source has more than the ${size} rows that it gave, and ${cause}`)
      if (!this.mapper?.isAscending || !isLater(this.latest, begin))
        throw new Error(
          `it cannot get past the first ${size} rows, which have one time or are not sorted by it. Raise fetch.limit, or turn pages`,
        )
      begin = this.latest
    }
  }

  async planFor(chunk: Chunk): Promise<ChunkPlan> {
    const { records } = chunk
    const rows = isRows(records) ? records : undefined
    if (rows) this.mapper ??= new RowMapper(this.pipe)
    const quads = rows ? this.mapper!.map(rows, chunk) : await this.quadsOf(records as Quad[] | string)
    // The rows about one subject may lie on both sides of a page's end.
    const plan = this.pipe.holdings.planUpsert(quads, rows && this.seen)
    this.note(chunk, plan)
    const lostFields = rows && dropsProperty(plan, quads) ? this.mapper!.absentFrom(chunk.table ?? rows) : []
    const size = rows?.length ?? plan.counts.fetched
    this.size += size
    return { ...plan, chunk, lostFields, size }
  }

  private note(chunk: Chunk, plan: Plan): void {
    for (const id of plan.seen) {
      this.seen.add(id)
      this.order.push(id)
    }
    for (const each of chunk.unreadable ?? []) this.unreadable.push({ ...each, kind: 'unfit' })
    for (const each of chunk.warnings ?? []) this.chunkWarnings.add(each)
    this.latest = latestOf(this.latest, plan.latest)
    this.hasTurnedPages ||= chunk.cursor !== undefined
    this.isUnchanged ||= !!chunk.isUnchanged
  }

  private async *chunks(request: FetchRequest): AsyncGenerator<Chunk> {
    const { connector, pipe } = this
    if (!connector.fetch) throw new Error(`the connector “${connector.name}” has no fetch function`)
    const fetched = (await connector.fetch(pipe, request)) ?? { records: [], isUnchanged: true }
    const isGenerator = typeof fetched === 'object' && !Array.isArray(fetched) && !('records' in fetched)
    for await (const each of isGenerator ? fetched : [fetched as Records | Chunk])
      yield typeof each === 'string' || Array.isArray(each) ? { records: each } : each
  }

  private async quadsOf(records: Quad[] | string): Promise<Quad[]> {
    if (typeof records !== 'string') return withFreshBlankNodes(records.map(each => factory.fromQuad(each)))
    const quads: Quad[] = []
    const { maxDepth } = this.pipe.store.limits
    await readRdf({ text: records }, { maxDepth, signal: this.signal, onQuad: each => quads.push(each) })
    return quads
  }
}
