const WIDTH = 4
const INDEXED_COLUMNS = 3

function grown(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array
  const larger = new Int32Array(Math.max(length, array.length * 2))
  larger.set(array)
  return larger
}

/** For one column: the rows of each term, as a chain from the newest to the oldest. */
class ColumnIndex {
  newest: Int32Array = new Int32Array(0)
  counts: Int32Array = new Int32Array(0)
  older: Int32Array = new Int32Array(0)
  private indexedRows = 0

  constructor(private readonly column: number) {}

  catchUp(cells: Int32Array, rows: number, highestId: number): void {
    if (this.indexedRows === rows) return
    this.newest = grown(this.newest, highestId + 1)
    this.counts = grown(this.counts, highestId + 1)
    this.older = grown(this.older, rows + 1)
    while (this.indexedRows < rows) {
      const row = ++this.indexedRows
      const id = cells[row * WIDTH + this.column]
      this.older[row] = this.newest[id]
      this.newest[id] = row
      this.counts[id]++
    }
  }
}

/**
 * Rows of four term numbers in typed arrays, numbered from 1. A row is never removed, only marked,
 * so a quad that comes back takes its old place. Each index is built when a lookup first needs it.
 */
export class QuadTable {
  rows = 0
  size = 0
  cells: Int32Array = new Int32Array(4 * WIDTH)
  private present: Int32Array = new Int32Array(4)
  private buckets = new Int32Array(8)
  private highestId = 0
  private readonly indexes: ColumnIndex[] = []

  add(s: number, p: number, o: number, g: number): void {
    const bucket = this.bucketOf(s, p, o, g)
    const row = this.buckets[bucket] || this.append(bucket, s, p, o, g)
    this.size += 1 - this.present[row]
    this.present[row] = 1
  }

  delete(s: number, p: number, o: number, g: number): void {
    const row = this.buckets[this.bucketOf(s, p, o, g)]
    this.size -= this.present[row]
    this.present[row] = 0
  }

  has(s: number, p: number, o: number, g: number): boolean {
    return this.present[this.buckets[this.bucketOf(s, p, o, g)]] === 1
  }

  /** The rows that match, oldest first. 0 in the pattern matches anything. */
  find(pattern: number[]): number[] {
    const { cells, present } = this
    const { 0: s, 1: p, 2: o, 3: g } = pattern
    const column = this.narrowestColumn(pattern)
    const older = this.indexes[column]?.older
    const found: number[] = []
    let row = older ? (this.indexes[column].newest[pattern[column]] ?? 0) : this.rows
    for (; row; row = older ? older[row] : row - 1) {
      const at = row * WIDTH
      if (!present[row] || (s && cells[at] !== s) || (p && cells[at + 1] !== p)) continue
      if ((!o || cells[at + 2] === o) && (!g || cells[at + 3] === g)) found.push(row)
    }
    return found.reverse()
  }

  private narrowestColumn(pattern: number[]): number {
    let best = -1
    let fewest = this.rows
    // A short chain is walked sooner than another index is built.
    for (let column = 0; column < INDEXED_COLUMNS && fewest > 16; column++) {
      if (!pattern[column]) continue
      this.indexes[column] ??= new ColumnIndex(column)
      const index = this.indexes[column]
      index.catchUp(this.cells, this.rows, this.highestId)
      const count = index.counts[pattern[column]] ?? 0
      if (count > fewest) continue
      best = column
      fewest = count
    }
    return best
  }

  /** Open addressing: the bucket that holds this row, or the empty one where it belongs. */
  private bucketOf(s: number, p: number, o: number, g: number): number {
    const { buckets, cells } = this
    const mask = buckets.length - 1
    const hash =
      Math.imul(s, 0x9e3779b1) ^ Math.imul(p, 0x85ebca6b) ^ Math.imul(o, 0xc2b2ae35) ^ Math.imul(g, 0x27d4eb2f)
    for (let bucket = (hash ^ (hash >>> 15)) & mask; ; bucket = (bucket + 1) & mask) {
      const at = buckets[bucket] * WIDTH
      if (!at || (cells[at] === s && cells[at + 1] === p && cells[at + 2] === o && cells[at + 3] === g)) return bucket
    }
  }

  private append(bucket: number, s: number, p: number, o: number, g: number): number {
    const row = ++this.rows
    const cells = grown(this.cells, (row + 1) * WIDTH)
    this.cells = cells
    this.present = grown(this.present, row + 1)
    cells[row * WIDTH] = s
    cells[row * WIDTH + 1] = p
    cells[row * WIDTH + 2] = o
    cells[row * WIDTH + 3] = g
    this.highestId = Math.max(this.highestId, s, p, o)
    this.buckets[bucket] = row
    if (row * 2 > this.buckets.length) this.rehash()
    return row
  }

  private rehash(): void {
    const { cells } = this
    this.buckets = new Int32Array(this.buckets.length * 4)
    for (let row = 1, at = WIDTH; row <= this.rows; row++, at += WIDTH) {
      this.buckets[this.bucketOf(cells[at], cells[at + 1], cells[at + 2], cells[at + 3])] = row
    }
  }
}
