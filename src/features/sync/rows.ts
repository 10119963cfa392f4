// Turns JSON rows into quads, by a pipe's template.
import { datatypeOf } from '../../foundations/rdf/datatypes/index.js'
import { rdf, xsd } from '../../foundations/rdf/namespaces.js'
import { isTerm, literal, type NamedNode, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { fillTurtle } from '../../foundations/templates/turtle.js'
import { textOfValue, type Value } from '../../foundations/templates/variables.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { PipeConfig } from '../../store/config/config.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import { timeOf } from './time-axis.js'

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

function datatypeNamed(definitions: Definitions, name: string): NamedNode {
  const datatype = name.includes(':')
    ? (definitions.resolve(name) as NamedNode)
    : DATATYPES.find(([pattern]) => pattern.test(name))?.[1]
  if (!datatype) throw new Error(`“${name}” in dtypes is not a type`)
  return datatype
}

function coerced(text: string, datatype: NamedNode): string {
  const type = datatypeOf(datatype)
  const plain = type.kind === 'integer' ? text.replace(/\.0*$/, '') : text
  // A guess, such as whether 01/02/2024 is in January, would go unseen here.
  const parsed = type.isValid(plain) ? { lexical: plain, alternative: undefined } : type.parse(plain, 'en')
  if (!parsed || parsed.alternative)
    throw new Error(`“${text}” is not clearly a value of ${datatype.value.replace(xsd[''].value, 'xsd:')}`)
  return datatype.equals(xsd.dateTime)
    ? timeOf(literal(parsed.lexical, datatype))!.replace('.000Z', 'Z')
    : parsed.lexical
}

function typed(value: unknown, datatype: NamedNode, enforce: boolean): Term | Term[] | undefined {
  if (value === null || value === undefined || value === '') return undefined
  if (datatype.equals(rdf.JSON))
    return literal(
      JSON.stringify(value, (_, each) => (isTerm(each) ? Number(each.value) : each)),
      datatype,
    )
  if (Array.isArray(value)) return value.flatMap(each => typed(each, datatype, enforce) ?? [])
  const text = textOfValue(value as Value)
  return literal(enforce ? coerced(text, datatype) : text, datatype)
}

export function mapRows(
  definitions: Definitions,
  { template, dtypes = {}, enforce = true }: PipeConfig,
  rows: Record<string, unknown>[],
): Quad[] {
  if (!template) throw new Error('it gives rows, and has no template for them')
  const text = definitions.content(template)
  const { prefixes } = definitions
  const { transforms } = definitions.parts
  const types = Object.entries(dtypes).map(([field, name]) => [field, datatypeNamed(definitions, name)] as const)
  return rows.flatMap((row, index) => {
    try {
      const valueAt = (field: string): unknown =>
        Object.hasOwn(row, field)
          ? row[field]
          : field.split('.').reduce((holder: unknown, key) => Object(holder)[key], row)
      const variables = {
        ...row,
        ...Object.fromEntries(types.map(([field, datatype]) => [field, typed(valueAt(field), datatype, enforce)])),
      }
      return fillTurtle(text, { variables, prefixes, transforms })
    } catch (cause) {
      throw new Error(`in row ${index + 1}: ${messageOf(cause)}`, { cause })
    }
  })
}
