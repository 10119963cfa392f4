// Gives a column's values their datatype. A guess, such as whether 01/02/2024 is in January, would go unseen.
import type { Datatype } from '../../../foundations/rdf/datatypes/datatype.js'
import { datatypeOf } from '../../../foundations/rdf/datatypes/index.js'
import { rdf, xsd } from '../../../foundations/rdf/namespaces.js'
import { isTerm, literal, type NamedNode, type Term } from '../../../foundations/rdf/terms.js'
import { textOfValue, type Value } from '../../../foundations/templates/variables.js'
import type { Definitions } from '../../../store/definitions/definitions.js'
import { timeOf } from '../time-axis.js'

const DATATYPES: [RegExp, NamedNode][] = [
  [/^u?int/i, xsd.integer],
  [/^(float|double)/i, xsd.double],
  [/^(numeric|decimal)/i, xsd.decimal],
  [/^bool/i, xsd.boolean],
  [/^datetime/i, xsd.dateTime],
  [/^date/i, xsd.date],
  [/^(str|uuid)/i, xsd.string],
  [/^json/i, rdf.JSON],
  [/^bytes/i, xsd.base64Binary],
]

/** Stand for the two ways of writing: 1,234.5 and month first, or 1.234,5 and day first. */
const [AMERICAN, CONTINENTAL] = ['en-US', 'de']

export function datatypeNamed(definitions: Definitions, name: string): NamedNode {
  const datatype = name.includes(':')
    ? (definitions.resolve(name) as NamedNode)
    : DATATYPES.find(([pattern]) => pattern.test(name))?.[1]
  if (!datatype) throw new Error(`“${name}” in dtypes is not a type`)
  return datatype
}

const isNumeric = ({ kind }: Datatype): boolean => kind === 'integer' || kind === 'decimal'

/** The way of writing that one value gives away, if any. */
function conventionOf(text: string, type: Datatype): string | undefined {
  if (!isNumeric(type)) {
    const [, first, second] = /^\s*(\d\d?)[./-](\d\d?)[./-]\d/.exec(text) ?? []
    if (Number(first) > 12) return CONTINENTAL
    return Number(second) > 12 ? AMERICAN : undefined
  }
  const last = /[.,](?=[^.,]*$)/.exec(text)?.[0]
  if (!last) return undefined
  const [american, continental] = [AMERICAN, CONTINENTAL].map(locale => type.parse(text, locale)?.lexical)
  if (american && continental && american !== continental) return undefined
  if (american !== continental) return american ? AMERICAN : CONTINENTAL
  const isRepeated = text.indexOf(last) !== text.lastIndexOf(last)
  return american && ((last === '.') !== isRepeated ? AMERICAN : CONTINENTAL)
}

/** As a spreadsheet shows 1250.5 in a narrow column. One that would need zeros at its end may have lost digits. */
function withoutExponent(text: string): string | undefined {
  const [, sign, whole, fraction = '', exponent] = /^([+-]?)(\d)(?:[.,](\d+))?e([+-]?\d{1,3})$/i.exec(text) ?? []
  const places = fraction.length - Number(exponent)
  if (!exponent || places < 0) return undefined
  const digits = (whole + fraction).padStart(places + 1, '0')
  return sign + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits)
}

export class Column {
  private readonly type: Datatype
  private readonly conventions = new Set<string>()

  constructor(
    readonly name: string,
    private readonly datatype: NamedNode,
    private readonly options: { connector?: string; enforce?: boolean; locale?: string },
  ) {
    this.type = datatypeOf(datatype)
  }

  /** Takes a value as a sign of how the others are written. */
  learn(value: unknown): void {
    for (const each of [value].flat()) {
      const convention = typeof each === 'string' && conventionOf(each, this.type)
      if (convention) this.conventions.add(convention)
    }
  }

  read(value: unknown): Term | Term[] | undefined {
    const { datatype } = this
    if (value === null || value === undefined || value === '') return undefined
    // A cell holds JSON as text already.
    if (datatype.equals(rdf.JSON) && this.options.connector === 'csv')
      return literal(this.asJson(String(value)), datatype)
    if (datatype.equals(rdf.JSON))
      return literal(
        JSON.stringify(value, (_, each) => (isTerm(each) ? Number(each.value) : each)),
        datatype,
      )
    if (Array.isArray(value)) return value.flatMap(each => this.read(each) ?? [])
    if (this.options.enforce === false) return literal(textOfValue(value as Value), datatype)
    const lexical = this.lexicalOf(value as Value)
    const isMoment = datatype.equals(xsd.dateTime)
    return literal(isMoment ? timeOf(literal(lexical, datatype))!.replace('.000Z', 'Z') : lexical, datatype)
  }

  private asJson(text: string): string {
    try {
      JSON.parse(text)
      return text
    } catch {
      throw new Error(`“${text}” is not JSON. It stands in the column “${this.name}”`)
    }
  }

  private lexicalOf(value: Value): string {
    const { type } = this
    const text =
      typeof value === 'number' && !this.datatype.equals(xsd.double)
        ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
        : textOfValue(value)
    // A number in JSON has one reading, but in a text a dot may stand between thousands.
    const mayBeGrouped = typeof value === 'string' && isNumeric(type) && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text)
    if (type.isValid(text) && !mayBeGrouped) return text
    const spelledOut = isNumeric(type) && withoutExponent(text)
    return spelledOut && type.isValid(spelledOut) ? spelledOut : this.parse(text, typeof value === 'string')
  }

  private parse(text: string, isWrittenByHand: boolean): string {
    const { type, conventions } = this
    const evident = conventions.size === 1 ? [...conventions][0] : undefined
    const locale = isWrittenByHand ? (this.options.locale ?? evident) : AMERICAN
    const { lexical, alternative } = type.parse(text, locale ?? AMERICAN) ?? {}
    if (lexical && (locale || !alternative)) return lexical
    const name = this.datatype.value.replace(xsd[''].value, 'xsd:')
    const readings = lexical ? `, and may be ${lexical} or ${alternative}. Give the pipe a locale` : ''
    throw new Error(`“${text}” is not clearly a value of ${name}. It stands in the column “${this.name}”${readings}`)
  }
}
