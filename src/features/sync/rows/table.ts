// Reads CSV and TSV as spreadsheets save them. The header is the line that names most of the template's fields.
import Papa from 'papaparse'
import { maxBy } from '../../../foundations/util/collections.js'
import { foldText } from '../../../foundations/util/folding.js'
import type { SkippedRow } from '../connector.js'
import type { Row } from './fields.js'

const DELIMITERS = [',', ';', '\t', '|']
const LINES_SEARCHED = 50

export interface Table {
  rows: Row[]
  /** For each row, its number in a spreadsheet. */
  rowNumbers: number[]
  unreadable: SkippedRow[]
}

const plainName = (text: string): string => foldText(text).replace(/[\s_-]+/g, '')
const isFilled = (cell: string): boolean => cell.trim() !== ''

function findHeader(text: string, fields: string[]): { delimiter: string; line: number } {
  const candidates = DELIMITERS.flatMap(delimiter =>
    Papa.parse<string[]>(text, { delimiter, preview: LINES_SEARCHED }).data.map((cells, line) => {
      const names = new Set(cells.map(plainName))
      const found = fields.filter(field => names.has(plainName(field))).length
      // A title may be the name of a column too, but it stands alone.
      return { delimiter, line, score: found && found + Number(cells.filter(isFilled).length > 1) / 2 }
    }),
  )
  const best = maxBy(candidates, each => each.score)
  if (!best?.score) throw new Error(`no line of the table names any of the columns ${fields.join(', ')}`)
  return best
}

/** For each column, the field that it fills. */
function fieldsUnder(header: string[], fields: string[]): string[] {
  const names = header.map(cell => fields.find(field => plainName(field) === plainName(cell)) ?? cell.trim())
  const doubled = fields.find(field => names.indexOf(field) !== names.lastIndexOf(field))
  if (doubled) throw new Error(`the table has two columns named “${doubled}”`)
  return names
}

export function readTable(saved: string, fields: string[]): Table & { columns: string[]; shortRows: number[] } {
  // The parser takes one kind of line end for the whole file, and files that were pasted together have several.
  const text = saved.replace(/\r\n?/g, '\n')
  const { delimiter, line } = findHeader(text, fields)
  const { data, errors } = Papa.parse<string[]>(text, { delimiter })
  // From a stray quotation mark on, nothing says where the rows end.
  const fault = errors.find(each => each.type === 'Quotes')
  if (fault) throw new Error(`in row ${fault.row! + 1}: a quotation mark is not closed, or stands inside a cell`)

  const names = fieldsUnder(data[line], fields)
  const isHeader = (cells: string[]): boolean =>
    cells.every((cell, index) => plainName(cell) === plainName(names[index] ?? ''))
  const table: Table = { rows: [], rowNumbers: [], unreadable: [] }
  const neededCells = names.findLastIndex(name => fields.includes(name)) + 1
  const shortRows: number[] = []
  for (const [index, cells] of data.entries()) {
    if (index <= line || !cells.some(isFilled) || isHeader(cells)) continue
    if (cells.slice(names.length).some(isFilled)) {
      table.unreadable.push({ row: index + 1, reason: `it has ${cells.length} cells, and the header ${names.length}` })
      continue
    }
    const isShort = cells.length < neededCells
    // Some programs leave out the empty cells at a row's end, but they do end the line.
    if (isShort && index === data.length - 1 && !shortRows.length) {
      table.unreadable.push({ row: index + 1, reason: 'the file ends in the middle of it, and may be cut off' })
      continue
    }
    if (isShort) shortRows.push(index + 1)
    table.rows.push(Object.fromEntries(names.map((name, column) => [name, cells[column]?.trim() ?? ''])))
    table.rowNumbers.push(index + 1)
  }
  return { ...table, columns: names, shortRows }
}
