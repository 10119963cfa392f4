// Reads rows from JSON or JSON Lines.
import { parseJson } from '../../../foundations/rdf/formats/json.js'
import { markedNumber, markNumbers } from '../../../foundations/rdf/formats/long-numbers.js'
import { xsd } from '../../../foundations/rdf/namespaces.js'
import { literal } from '../../../foundations/rdf/terms.js'
import { messageOf } from '../../../foundations/util/errors.js'
import { isRecord } from '../../../foundations/util/merge-objects.js'
import type { Answer } from '../../remote/client.js'
import type { Pipe } from '../pipe.js'
import { fieldsOf, valueAt, type Row } from './fields.js'
import type { Table } from './table.js'

const LONG_NUMBER = /^-?[\d.]{16,}$/
/** A whole object on the first line, and another one that starts a later line. */
const JSON_LINES = /^\s*\{[^\n]*\}[ \t\r]*\n\s*\{/

/** `body` is the JSON around the rows, which may say how to go on. */
export type Page = Partial<Table> & { rows: Row[]; warnings?: string[]; body?: unknown }
export type Fetched = Page & { answer?: Answer }

function withExactNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withExactNumbers)
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, withExactNumbers(each)]))
  const number = markedNumber(value)
  return number ? literal(number, number.includes('.') ? xsd.decimal : xsd.integer) : value
}

const parse = ({ store }: Pipe, text: string): unknown =>
  withExactNumbers(parseJson(markNumbers(text, LONG_NUMBER), store.limits.maxDepth))

const emptyTable = (): Table => ({ rows: [], rowNumbers: [], unreadable: [] })

/** Takes one row, or names it with the reason why it is none. */
function takeRow(table: Table, number: number, read: () => unknown): void {
  try {
    const row = read()
    if (!isRecord(row)) throw new Error('it is not an object')
    table.rows.push(row)
    table.rowNumbers.push(number)
  } catch (error) {
    table.unreadable.push({ row: number, reason: messageOf(error) })
  }
}

function readLines(pipe: Pipe, text: string): Table {
  const table = emptyTable()
  for (const [index, line] of text.split('\n').entries())
    if (line.trim()) takeRow(table, index + 1, () => parse(pipe, line))
  return table
}

/** Some APIs leave a `null` where a row is hidden or gone. */
function withStraysNamed(members: unknown[]): Table {
  const table = emptyTable()
  for (const [index, member] of members.entries()) takeRow(table, index + 1, () => member)
  return table
}

/** `name` is the address or the file's name, and `type` the media type. */
export function readJson(pipe: Pipe, text: string, name: string, type: string): Page {
  const { rows: path } = pipe.parameters
  const saysLines = /ndjson|jsonl|json-?lines/.test(type) || /\.(jsonl|ndjson)(\?|$)/.test(name)
  const isList = /^\s*\[/.test(text)
  if ((saysLines && !isList) || JSON_LINES.test(text)) return readLines(pipe, text)
  const body = parse(pipe, text)
  const rows = path ? valueAt(body, path) : body
  if (Array.isArray(rows) && rows.every(isRecord)) return { rows, body }
  if (Array.isArray(rows) && rows.some(isRecord)) return { ...withStraysNamed(rows), body }
  // JSON Lines with one line.
  const isOneRow =
    !path && isRecord(body) && !text.trim().includes('\n') && fieldsOf(pipe).every(field => field in body)
  if (isOneRow) return { rows: [body] }
  throw new Error(`${name} has no list of rows${path ? ` under ${path}` : '. Set rows to the key that holds them'}`)
}
