const WIDTH = 4
const INDEXED_COLUMNS = 3
/** So few rows are walked sooner than they are looked up, or another index is built. */
const SHORT_CHAIN = 16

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
 * so a quad that comes back takes its old place. The index of subjects is always kept, and each other one is built when
 * a lookup first needs it.
 */
export class QuadTable {
  rows = 0
  size = 0
  cells: Int32Array = new Int32Array(4 * WIDTH)
  private present: Int32Array = new Int32Array(4)
  /** Only for the rows of subjects that have many. Hashing all of them makes a large file 7% slower to read. */
  private buckets = new Int32Array(64)
  private hashedRows = 0
  private highestId = 0
  private readonly subjects = new ColumnIndex(0)
  private readonly indexes = [this.subjects]

  add(s: number, p: number, o: number, g: number): void {
    const row = this.rowOf(s, p, o, g) || this.append(s, p, o, g)
    this.size += 1 - this.present[row]
    this.present[row] = 1
  }

  delete(s: number, p: number, o: number, g: number): void {
    const row = this.rowOf(s, p, o, g)
    this.size -= this.present[row]
    this.present[row] = 0
  }

  has(s: number, p: number, o: number, g: number): boolean {
    return this.present[this.rowOf(s, p, o, g)] === 1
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
    for (let column = 0; column < INDEXED_COLUMNS && fewest > SHORT_CHAIN; column++) {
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

  /** 0 where there is none. */
  private rowOf(s: number, p: number, o: number, g: number): number {
    const { cells } = this
    const { newest, older, counts } = this.subjects
    if (s >= counts.length) return 0
    if (counts[s] > SHORT_CHAIN) return this.buckets[this.bucketOf(s, p, o, g)]
    for (let row = newest[s]; row; row = older[row]) {
      const at = row * WIDTH
      if (cells[at + 2] === o && cells[at + 1] === p && cells[at + 3] === g) return row
    }
    return 0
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

  private append(s: number, p: number, o: number, g: number): number {
    const row = ++this.rows
    const cells = grown(this.cells, (row + 1) * WIDTH)
    this.cells = cells
    this.present = grown(this.present, row + 1)
    cells[row * WIDTH] = s
    cells[row * WIDTH + 1] = p
    cells[row * WIDTH + 2] = o
    cells[row * WIDTH + 3] = g
    this.highestId = Math.max(this.highestId, s, p, o)
    this.subjects.catchUp(cells, row, this.highestId)
    const { counts, older } = this.subjects
    if (counts[s] > SHORT_CHAIN + 1) this.hash(row)
    else if (counts[s] > SHORT_CHAIN) for (let each = row; each; each = older[each]) this.hash(each)
    return row
  }

  private hash(row: number): void {
    this.hashedRows++
    if (this.hashedRows * 2 > this.buckets.length) {
      const old = this.buckets
      this.buckets = new Int32Array(old.length * 4)
      for (const each of old) if (each) this.place(each)
    }
    this.place(row)
  }

  private place(row: number): void {
    const { cells } = this
    const at = row * WIDTH
    this.buckets[this.bucketOf(cells[at], cells[at + 1], cells[at + 2], cells[at + 3])] = row
  }
}
