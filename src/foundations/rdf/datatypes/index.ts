import { compareText } from '../../util/collections.js'
import { eccenca, rdf, xsd } from '../namespaces.js'
import { isLiteral, type Literal, type Term } from '../terms.js'
import { compareMoments } from './calendar.js'
import { textType, type Datatype } from './datatype.js'
import { DATE_TYPES, type DateType } from './dates.js'
import { compareDurations, durationType } from './durations.js'
import { compareNumbers, decimalType, doubleType, integerType } from './numbers.js'

export type { Datatype }

const MARKDOWN = 'http://ns.ontowiki.net/SysOnt/Markdown'

const signed = (bits: bigint): Datatype => integerType(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n)
const unsigned = (bits: bigint): Datatype => integerType(0n, 2n ** bits - 1n)
const token = (valid: Pick<RegExp, 'test'>, example: string, tidy = (text: string) => text.trim()): Datatype =>
  textType('token', { valid, example, tidy })
const withoutSpaces = (text: string): string => text.replace(/\s/g, '')
const plainText = textType('text')

const XSD_TYPES: Record<string, Datatype> = {
  string: plainText,
  normalizedString: textType('token', { valid: /^[^\t\n\r]*$/, tidy: text => text.replace(/[\t\n\r]/g, ' ') }),
  token: textType('token', {
    valid: /^(?! )(?!.* $)(?!.* {2})[^\t\n\r]*$/,
    tidy: text => text.trim().replace(/\s+/g, ' '),
  }),
  language: token(/^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*$/, 'en-GB', text => text.trim().replaceAll('_', '-')),
  Name: token(/^[\p{L}_:][\p{L}\p{M}\p{N}_:.·-]*$/u, 'my:name'),
  NCName: token(/^[\p{L}_][\p{L}\p{M}\p{N}_.·-]*$/u, 'my-name'),
  NMTOKEN: token(/^[\p{L}\p{M}\p{N}_:.·-]+$/u, '2024-name'),
  hexBinary: token(/^([0-9a-f]{2})*$/i, '0FB7', withoutSpaces),
  base64Binary: token({ test: isBase64 }, 'SGVsbG8=', withoutSpaces),
  anyURI: {
    // XSD 1.1 allows any text here, so only what is typed anew is held to be free of spaces.
    ...textType('link', {
      valid: /^\S*$/,
      example: 'https://example.org/page',
      tidy: text => text.trim().replace(/^<(.*)>$/, '$1'),
    }),
    isValid: () => true,
  },
  boolean: textType('boolean', {
    valid: /^(true|false|1|0)$/,
    example: 'true',
    tidy: text => text.trim().toLowerCase(),
  }),
  decimal: decimalType,
  double: doubleType,
  float: doubleType,
  integer: integerType(),
  long: signed(64n),
  int: signed(32n),
  short: signed(16n),
  byte: signed(8n),
  unsignedLong: unsigned(64n),
  unsignedInt: unsigned(32n),
  unsignedShort: unsigned(16n),
  unsignedByte: unsigned(8n),
  nonNegativeInteger: integerType(0n),
  positiveInteger: integerType(1n),
  nonPositiveInteger: integerType(undefined, 0n),
  negativeInteger: integerType(undefined, -1n),
  ...DATE_TYPES,
  duration: durationType('P1Y6M'),
  yearMonthDuration: durationType('P1Y6M', /^[^DT]*$/),
  dayTimeDuration: durationType('P2DT12H', /^[^YM]*(T|$)/),
}

function isBase64(text: string): boolean {
  const digits = withoutSpaces(text)
  return digits.length % 4 === 0 && /^[A-Za-z0-9+/]*([AEIMQUYcgkosw048]=|[AQgw]==)?$/.test(digits)
}

/** Whether every tag is closed in order, and no `<` or `&` stands bare. */
function isBalancedXml(text: string): boolean {
  const open: string[] = []
  const markup = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|&#?\w+;|<(\/?)([^\s<>/]+)(?:\s[^<>]*?)?(\/?)>|[<&]/g
  for (const [all, closing, name, empty] of text.matchAll(markup)) {
    if (all.length === 1 || (closing && open.pop() !== name)) return false
    if (name && !closing && !empty) open.push(name)
  }
  return !open.length
}

const DATATYPES = new Map<string, Datatype>([
  ...Object.entries(XSD_TYPES).map(([name, type]): [string, Datatype] => [xsd[name].value, type]),
  [rdf.langString.value, plainText],
  [rdf.dirLangString.value, plainText],
  [
    rdf.PlainLiteral.value,
    token(/@([a-z]{1,8}(-[a-z0-9]{1,8})*)?$/i, 'text@en', text => (/@[\w-]*$/.test(text) ? text : `${text}@`)),
  ],
  [rdf.HTML.value, textType('html')],
  [MARKDOWN, textType('markdown')],
  [rdf.XMLLiteral.value, textType('code', { valid: { test: isBalancedXml }, example: '<p>text</p>' })],
  ...[rdf.JSON, eccenca.jinja, eccenca.sparqlOperation, eccenca.sparqlQuery, eccenca.sparqlUpdate].map(
    ({ value }): [string, Datatype] => [value, textType('code')],
  ),
])

/** A datatype that is not in the table holds any text. */
export const datatypeOf = (iri: Term | undefined): Datatype => (iri && DATATYPES.get(iri.value)) ?? plainText

export const isWellFormed = (term: Literal): boolean => datatypeOf(term.datatype).isValid(term.value)

export const isTrue = (term: Term | undefined): boolean =>
  isLiteral(term) && (term.value === 'true' || term.value === '1')

export const formatLiteral = (term: Literal, locale: string): string =>
  isWellFormed(term) ? datatypeOf(term.datatype).format(term.value, locale) : term.value

/** The order of two values as SPARQL's `<` has it, or undefined where they have none. */
export function compareValues(a: Term, b: Term): number | undefined {
  if (!isLiteral(a) || !isLiteral(b) || !isWellFormed(a) || !isWellFormed(b)) return undefined
  const [left, right] = [datatypeOf(a.datatype), datatypeOf(b.datatype)]
  const bothAre = (...kinds: string[]): boolean => kinds.includes(left.kind) && kinds.includes(right.kind)
  if (bothAre('integer', 'decimal')) return compareNumbers(a.value, b.value)
  if (bothAre('duration')) return compareDurations(a.value, b.value)
  if (bothAre('boolean')) return Number(isTrue(a)) - Number(isTrue(b))
  if (!bothAre('dateTime') && !a.datatype.equals(b.datatype)) return undefined
  if (!('read' in left)) return compareText(a.value, b.value)
  const { read } = left as DateType
  return compareMoments(read(a.value)!, read(b.value)!)
}

/**
 * An order for any terms, for sorting a column: a missing one first, then by value where they have one, else by text.
 */
export function compareTerms(a: Term | undefined, b: Term | undefined): number {
  if (!a || !b) return Number(!!a) - Number(!!b)
  const isText = isLiteral(a) && datatypeOf(a.datatype).kind === 'text'
  return (isText ? undefined : compareValues(a, b)) ?? compareText(a.value.toLowerCase(), b.value.toLowerCase())
}
