// Turns the rows of one reading into quads, by the pipe's template. Each row is taken, or named with the reason.
import { Dataset } from '../../../foundations/graph/dataset.js'
import { isBlank, type Quad } from '../../../foundations/rdf/terms.js'
import { fillTurtle } from '../../../foundations/templates/turtle.js'
import { valuesOfVariable } from '../../../foundations/templates/variables.js'
import { cached } from '../../../foundations/util/collections.js'
import { messageOf } from '../../../foundations/util/errors.js'
import type { Chunk, SkippedRow } from '../connector.js'
import type { Pipe } from '../pipe.js'
import { isLater } from '../time-axis.js'
import { Column, datatypeNamed } from './columns.js'
import { fieldsOf, templateOf, valueAt, type Row } from './fields.js'

export interface Skipped extends SkippedRow {
  /** `unfit` has a value that cannot be read, `empty` makes no record, and `outdated` gives way to another row. */
  kind: 'unfit' | 'empty' | 'outdated'
}

interface Taken {
  number: number
  content: string
  time?: string
}

export class RowMapper {
  readonly skipped: Skipped[] = []
  /** The numbers of rows that have one key and different subjects. */
  readonly mergedRows: [number, number][] = []
  count = 0
  /** Whether the rows have come in the order of their times. */
  isAscending = true
  private latest?: string
  private readonly template: string
  private readonly fields: string[]
  private readonly columns: Column[]
  private readonly byKey = new Map<string, Taken>()
  private readonly firstWithKey = new Map<string, { number: number; subject: string }>()
  private learntFrom?: Row[]

  constructor(private readonly pipe: Pipe) {
    const { store, parameters } = pipe
    this.template = templateOf(pipe)
    this.fields = fieldsOf(pipe)
    // A table's header is read without regard to case, so the same is expected of a type's name.
    const fieldNamed = (name: string): string =>
      this.fields.includes(name) ? name : (this.fields.find(each => each.toLowerCase() === name.toLowerCase()) ?? name)
    this.columns = Object.entries(parameters.dtypes ?? {}).map(
      ([name, type]) => new Column(fieldNamed(name), datatypeNamed(store.definitions, type), parameters),
    )
  }

  map(rows: Row[], { table = rows, rowNumbers }: Partial<Chunk> = {}): Quad[] {
    if (table !== this.learntFrom)
      for (const column of this.columns) for (const row of table) column.learn(valueAt(row, column.name))
    this.learntFrom = table
    const taken = new Map<number, Quad[]>()
    for (const [index, row] of rows.entries()) {
      this.count++
      const number = rowNumbers?.[index] ?? this.count
      const quads = this.fill(row, number)
      if (!quads.length) continue
      taken.set(number, quads)
      for (const loser of this.outdatedBy(row, number, quads)) taken.delete(loser)
    }
    return [...taken.values()].flat()
  }

  /** The fields that the template reads and no row has, not even as null. */
  absentFrom(rows: Row[]): string[] {
    const has = (row: Row, field: string): boolean =>
      valueAt(row, field) !== undefined || valuesOfVariable(row, field).length > 0
    return this.fields.filter(field => !rows.some(row => has(row, field)))
  }

  private fill(row: Row, number: number): Quad[] {
    const { prefixes, parts } = this.pipe.store.definitions
    try {
      const typed = this.columns.map(column => [column.name, column.read(valueAt(row, column.name))])
      const variables = { ...row, ...Object.fromEntries(typed) }
      const quads = fillTurtle(this.template, { variables, prefixes, transforms: parts.transforms })
      if (quads.length) return quads
      const lacking = this.fields.filter(field => !valuesOfVariable(row, field).length)
      const reason = `it makes no record, having no value for ${lacking.join(', ')}`
      this.skipped.push({ row: number, kind: 'empty', reason })
    } catch (cause) {
      this.skipped.push({ row: number, kind: 'unfit', reason: messageOf(cause) })
    }
    return []
  }

  /** Of two rows for one key, the one with the later time holds, or else the one that comes later. */
  private outdatedBy(row: Row, number: number, quads: Quad[]): number[] {
    const { holdings } = this.pipe
    const graph = new Dataset(quads)
    const subjects = graph.subjects(null, null)
    const time = subjects.map(each => holdings.timeOf(graph, each)).find(Boolean)
    if (time && isLater(this.latest, time)) this.isAscending = false
    this.latest = time ?? this.latest

    const record = subjects.find(each => holdings.keyOf(graph, each))
    if (!record) return []
    // Records with different names and one key are duplicates, whose further properties are merged.
    const [subject, ownKey] = [isBlank(record) ? '' : record.value, holdings.keyOf(graph, record)!]
    const first = cached(this.firstWithKey, ownKey, () => ({ number, subject }))
    if (first.subject !== subject) this.mergedRows.push([first.number, number])
    const key = `${subject} ${ownKey}`
    const [earlier, mine] = [this.byKey.get(key), { number, time, content: JSON.stringify(row) }]
    const [loser, winner] = isLater(earlier?.time, time) ? [mine, earlier!] : [earlier, mine]
    this.byKey.set(key, winner)
    if (!loser) return []
    if (loser.content !== winner.content)
      this.skipped.push({ row: loser.number, kind: 'outdated', reason: `row ${winner.number} has the same key` })
    return [loser.number]
  }
}
