// Numbers stay strings and BigInts throughout, so no digit is lost to a float.
import { cached } from '../../util/collections.js'
import { asciiDigits, type Datatype, type Parsed } from './datatype.js'

const INTEGER = /^[+-]?\d+$/
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)$/
const DOUBLE = /^([+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|[+-]?INF|NaN)$/i

const decimalMarks = new Map<string, string>()

export const decimalMark = (locale: string): string =>
  cached(decimalMarks, locale, () => ((1.5).toLocaleString(locale).includes(',') ? ',' : '.'))

/** Reads digits with `mark` before the fraction and any other separator between groups. */
function readWithMark(digits: string, mark: string): string | undefined {
  const [whole, fraction, ...more] = digits.split(mark)
  const grouped = /^[1-9]\d{0,2}(?:([., '’])\d{3}(?:\1\d{3})*|(?:,\d{2})+,\d{3})$/.test(whole)
  if (more.length || !(grouped || /^\d*$/.test(whole)) || !/^\d*$/.test(fraction ?? '')) return undefined
  if (!whole && !fraction) return undefined
  return (whole.replace(/\D/g, '') || '0') + (fraction ? `.${fraction}` : '')
}

function parseDecimal(text: string, locale: string): Parsed | undefined {
  const typed = asciiDigits(text)
    .replace(/\u066b/g, '.')
    .replace(/\u066c/g, ' ')
  const [, sign, digits] = /^([+-]?)\s*([^]*)$/.exec(typed)!
  const marks = decimalMark(locale) === ',' ? [',', '.'] : ['.', ',']
  const [lexical, other] = marks.flatMap(mark => readWithMark(digits, mark) ?? []).map(number => sign + number)
  if (!lexical) return undefined
  return { lexical, alternative: other === lexical ? undefined : other }
}

function parseDouble(text: string, locale: string): Parsed | undefined {
  const special = /^([+-]?)(inf|infinity|∞)$|^(nan)$/i.exec(asciiDigits(text))
  if (special) return { lexical: special[3] ? 'NaN' : `${special[1] === '-' ? '-' : ''}INF` }
  const [, mantissa, exponent = ''] = /^([^]*?)(e[+-]?\d+)?$/i.exec(asciiDigits(text))!
  const parsed = parseDecimal(mantissa, locale)
  return parsed && { lexical: parsed.lexical + exponent, alternative: parsed.alternative?.concat(exponent) }
}

function formatNumber(lexical: string, locale: string): string {
  const [, sign, whole, fraction, exponent = ''] = /^([+-]?)(\d*)(?:\.(\d*))?(e.*)?$/i.exec(lexical) ?? []
  if (sign === undefined) return lexical.replace('INF', '∞')
  // Four digits stay together: they are often a year.
  const number = BigInt(whole || 0)
  const grouped =
    whole.length > 4 ? number.toLocaleString(locale, { useGrouping: true, numberingSystem: 'latn' }) : number
  return `${sign === '-' ? '-' : ''}${grouped}${fraction ? decimalMark(locale) + fraction : ''}${exponent}`
}

export function integerType(min?: bigint, max?: bigint): Datatype {
  const isValid = (lexical: string): boolean =>
    INTEGER.test(lexical) && BigInt(lexical) >= (min ?? BigInt(lexical)) && BigInt(lexical) <= (max ?? BigInt(lexical))
  return {
    kind: 'integer',
    range: [min, max],
    isValid,
    parse(text, locale) {
      const parsed = parseDecimal(text, locale)
      const lexical = parsed?.lexical.replace(/\.0+$/, '') ?? ''
      return isValid(lexical) ? { lexical, alternative: parsed?.alternative } : undefined
    },
    format: formatNumber,
  }
}

export const decimalType: Datatype = {
  kind: 'decimal',
  isValid: lexical => DECIMAL.test(lexical),
  parse: parseDecimal,
  format: formatNumber,
}

export const doubleType: Datatype = {
  kind: 'decimal',
  isValid: lexical => DOUBLE.test(lexical) && (/\d/.test(lexical) || /INF|NaN/.test(lexical)),
  parse: parseDouble,
  format: formatNumber,
}

/** A number as its sign, the power of ten of its first digit, and its significant digits. */
function scientific(lexical: string): { sign: number; power: number; digits: string } {
  const sign = lexical.startsWith('-') ? -1 : 1
  if (lexical.endsWith('INF')) return { sign, power: Infinity, digits: '1' }
  const [, whole, fraction = '', exponent = '0'] = /(\d*)(?:\.(\d*))?(?:e(.*))?$/i.exec(lexical.replace(/^[+-]/, ''))!
  const significant = (whole + fraction).replace(/^0+/, '')
  const power = significant.length - fraction.length + Number(exponent)
  return significant ? { sign, power, digits: significant.replace(/0+$/, '') } : { sign: 0, power: 0, digits: '' }
}

/** Compares two valid numeric lexical forms exactly. NaN has no order. */
export function compareNumbers(left: string, right: string): number | undefined {
  if (left === 'NaN' || right === 'NaN') return undefined
  const [a, b] = [scientific(left), scientific(right)]
  if (a.sign !== b.sign) return a.sign - b.sign
  if (a.power !== b.power) return a.power > b.power ? a.sign : -a.sign
  if (a.digits === b.digits) return 0
  return a.digits > b.digits ? a.sign : -a.sign
}
