import { randomUuid } from '../rdf/iris.js'
import { xsd } from '../rdf/namespaces.js'
import { isTerm, literal, type Term } from '../rdf/terms.js'

export type Variables = Readonly<Record<string, unknown>>
export type Value = string | number | bigint | boolean | Term

/** Only a value's own keys count, so `{constructor}` finds nothing. */
function lookUp(holder: unknown, name: string): unknown {
  if (Array.isArray(holder)) return holder.flatMap(each => lookUp(each, name))
  if (typeof holder !== 'object' || !holder) return undefined
  if (Object.hasOwn(holder, name)) return (holder as Variables)[name]
  const dot = name.indexOf('.')
  return dot < 0 ? undefined : lookUp(lookUp(holder, name.slice(0, dot)), name.slice(dot + 1))
}

function isPresent(value: unknown): value is Value {
  return isTerm(value) ? value.value !== '' : value !== '' && /^(string|number|bigint|boolean)$/.test(typeof value)
}

export function valuesOfVariable(variables: Variables | undefined, name: string): Value[] {
  if (name === '_randomUUID') return [randomUuid()]
  return [lookUp(variables, name)].flat(2).filter(isPresent)
}

export const textOfValue = (value: Value): string => (isTerm(value) ? value.value : String(value))

export function termOfValue(value: Value): Term {
  if (isTerm(value)) return value
  if (typeof value === 'string') return literal(value)
  const text = String(value).replace('Infinity', 'INF')
  if (typeof value === 'boolean') return literal(text, xsd.boolean)
  if (/^-?\d+$/.test(text)) return literal(text, xsd.integer)
  return literal(text, /^[\d.-]+$/.test(text) ? xsd.decimal : xsd.double)
}
