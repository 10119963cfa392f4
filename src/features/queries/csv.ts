import type { Solutions } from '../../foundations/graph/solutions.js'
import { datatypeOf, isWellFormed } from '../../foundations/rdf/datatypes/index.js'
import { isLiteral, termKey, type Term } from '../../foundations/rdf/terms.js'

/** A spreadsheet takes a cell that starts like a formula for one, also after spaces and in full-width signs. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/
/** As a number, such a code would lose its first zeros, its last digits or its letter. */
const NUMBER_LIKE_CODE = /^\s*(0\d+|\d{16,}|\d+e[+-]?\d+)\s*$/i

function cell(text: string, isNumber = false): string {
  const safe = !isNumber && (FORMULA.test(text) || NUMBER_LIKE_CODE.test(text)) ? `'${text}` : text
  // Where a spreadsheet splits at semicolons or tabs, a new cell may start inside this one.
  return `"${safe.replace(/([;\t\r\n][\s"]*)(?=[=+\-@])/g, "$1'").replaceAll('"', '""')}"`
}

function cellFor(term: Term | undefined): string {
  if (!isLiteral(term)) return cell(term ? termKey(term) : '')
  const isNumber =
    /integer|decimal/.test(datatypeOf(term.datatype).kind) && isWellFormed(term) && /\d$/.test(term.value)
  return cell(term.value, isNumber)
}

/** With a byte-order mark, without which Excel misreads UTF-8. */
export function writeTable(names: string[], rows: (Term | undefined)[][]): string {
  const lines = [names.map(name => cell(name)), ...rows.map(row => row.map(cellFor))]
  return `\ufeff${lines.map(line => `${line.join(',')}\r\n`).join('')}`
}

export const writeCsv = ({ variables, rows }: Solutions): string =>
  writeTable(
    variables,
    rows.map(row => variables.map(name => row[name])),
  )
