// What an API says of how many rows it has. A reading that falls short of that must not be taken for the whole source.
import { isRecord } from '../../../foundations/util/merge-objects.js'
import { valueAt } from '../rows/fields.js'
import type { Fetched } from '../rows/json.js'

const TOTAL_HEADERS = ['x-total-count', 'x-wp-total']
const TOTAL_KEYS = [
  'total',
  'count',
  'total_count',
  'totalCount',
  'totalItems',
  'totalElements',
  'total_results',
  'totalResults',
  '@odata.count',
]
const USUAL_TOTALS = ['', 'meta.', 'pagination.', 'meta.pagination.', 'page.', 'info.'].flatMap(holder =>
  TOTAL_KEYS.map(key => holder + key),
)
const HAS_MORE = /^has(more|next)(pages?)?$/
const NEXT_PLACE = /^(next(page)?(cursor|token|url|link|offset)?|continuationtoken)$/

/** How many rows the source says that it has. */
export function totalOf({ body, answer }: Fetched): number | undefined {
  const inHeader = TOTAL_HEADERS.map(name => answer?.headers.get(name)).find(Boolean)
  return inHeader
    ? Number(inHeader)
    : USUAL_TOTALS.map(path => valueAt(body, path)).find(each => typeof each === 'number')
}

/** The values around the rows whose keys match, whatever their case and underscores. */
function valuesAround(body: unknown, pattern: RegExp): unknown[] {
  if (!isRecord(body)) return []
  return Object.entries(body).flatMap(([key, value]) => {
    if (isRecord(value)) return valuesAround(value, pattern)
    return pattern.test(key.toLowerCase().replace(/[_-]/g, '')) ? [value] : []
  })
}

/** Counts the pages of one reading, from its first. */
export class Tally {
  private rows = 0
  /** The least, since the source may grow or shrink meanwhile. */
  private total?: number
  private lastBody: unknown
  private isPaged = false

  /** `limit` is the most rows that one answer was asked for. */
  constructor(private readonly limit = Infinity) {}

  add(page: Fetched & { cursor?: string }): void {
    const total = totalOf(page)
    this.rows += page.rows.length + (page.unreadable?.length ?? 0)
    if (total) this.total = Math.min(total, this.total ?? total)
    this.lastBody = page.body ?? this.lastBody
    this.isPaged ||= page.cursor !== undefined
  }

  get fallsShort(): boolean {
    const { rows, total, lastBody } = this
    if (total && rows < total) return true
    const flags = valuesAround(lastBody, HAS_MORE).filter(each => typeof each === 'boolean')
    if (flags.length) return flags.includes(true)
    // Some servers name a next place on their last page too, so only one that was never followed is a sign.
    if (this.isPaged || !rows) return false
    // A count that equals the rows may be that of the page.
    return valuesAround(lastBody, NEXT_PLACE).some(Boolean) || (!total && rows >= this.limit)
  }
}
