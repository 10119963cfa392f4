// What a row can take, which decides how its text is read.
import type { Locale } from '../../foundations/i18n/locale.js'
import { xsd } from '../../foundations/rdf/namespaces.js'
import { distinct, isLiteral, type Term } from '../../foundations/rdf/terms.js'
import type { ValueKind } from '../../shacl/known-terms/vocabulary.js'
import { isLooseDate, isPlainText, kindOfDatatype, USUAL_DATATYPES } from '../../shacl/model/guess.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import type { Row } from './row.js'

/** A datatype that reads less comes before one that would read the same text too. */
const NARROWEST_FIRST = [
  xsd.date,
  xsd.gYearMonth,
  xsd.integer,
  undefined,
  xsd.decimal,
  xsd.double,
  xsd.gYear,
  xsd.dateTime,
  xsd.dateTimeStamp,
]

/** What a row can take, by its shapes and by the value that it has. */
export interface Target {
  row: Row
  rule: ValueRule
  locale: Locale
  kind?: ValueKind
  /** Those other than plain text, in the order to try them. */
  datatypes: Term[]
  takesText: boolean
  takesLink: boolean
  isTagged: boolean
  /** The value whose form a new one takes after. */
  value?: Term
}

function narrowness(datatype: Term): number {
  if (isLooseDate(datatype)) return NARROWEST_FIRST.length
  const index = NARROWEST_FIRST.findIndex(each => datatype.equals(each))
  return index < 0 ? NARROWEST_FIRST.indexOf(undefined) : index
}

export function targetOf(
  row: Row,
  rule: ValueRule,
  kind: ValueKind | undefined,
  isTagged: boolean,
  value?: Term,
): Target {
  const { field } = row
  const { variants, likely } = rule
  const stated = variants.flatMap(each => each.datatypes.slice(0, 1))
  const isOpen = variants.some(each => each.allows('Literal') && !each.datatypes.length)
  const current = isLiteral(value) ? value.datatype : undefined
  const usual = kind === likely.kind && likely.datatypes.length ? likely.datatypes : (USUAL_DATATYPES[kind!] ?? [])
  // Where the shapes name no datatype, a value keeps the one that it has, or takes a close relative.
  const relatives = current && kindOfDatatype(current) === kind ? usual : []
  const open = current ? [current, ...relatives] : usual
  const all = distinct([...stated, ...(isOpen ? open : [])])
  const isKept = (datatype: Term): boolean =>
    datatype.equals(current) && narrowness(datatype) < narrowness(xsd.dateTime)
  const order = (datatype: Term): number => (isKept(datatype) ? -1 : narrowness(datatype))
  return {
    row,
    rule,
    kind,
    isTagged,
    value,
    locale: field.session.locale,
    datatypes: all.filter(each => !isPlainText(each)).sort((a, b) => order(a) - order(b)),
    takesText: all.some(isPlainText) || (isOpen && !current),
    takesLink: variants.some(each => each.allows('NamedNode')),
  }
}
