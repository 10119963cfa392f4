// Checks what JSON gives for one field, and splits it into single values.
import { isLiteral, type Term } from '../../foundations/rdf/terms.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import type { FieldState } from '../editing/field-state.js'
import { allowsLanguage } from '../editing/text-language.js'
import { isNothing, isObject, type Json } from './json.js'
import type { Item } from './pairing.js'
import type { ShownValue } from './reading.js'
import { expectedBy, isByLanguage, termFor, textIn } from './scalars.js'

export const rulesOf = ({ model: { rule } }: FieldState): ValueRule[] => (rule.branches.length ? rule.branches : [rule])

export function refusal(path: string, expected: string, given: Json | undefined): Error {
  return new TypeError(`“${path}” takes ${expected}, not ${JSON.stringify(given).slice(0, 60)}`)
}

/** Stored texts show that a field takes them, whatever its shapes say. */
export function holdsTexts(field: FieldState, json: Json, olds: ShownValue[]): boolean {
  if (!isByLanguage(json)) return false
  if (olds.some(({ entry }) => isLiteral(entry!.value) && entry!.value.language)) return true
  return rulesOf(field).some(allowsLanguage) && !olds.some(old => old.node)
}

/** `like` is the value that it replaces. Throws where the field takes no such value. */
export function termOf(field: FieldState, { json, path }: Pick<Item, 'json' | 'path'>, like?: Term): Term {
  const rules = rulesOf(field)
  if (isObject(json)) {
    const [[language, text] = [], ...more] = Object.entries(json)
    if (typeof text !== 'string' || more.length) throw refusal(path, 'one text with its language', json)
    return textIn(language!, text, like)
  }
  const term = typeof json === 'object' ? undefined : termFor(json, rules, field.session.store.prefixes, like)
  if (!term) throw refusal(path, expectedBy(rules), json)
  return term
}

/** A language that is left out is left alone, unless the field has room for one text only. */
function textsByLanguage(given: object, olds: ShownValue[], isSingle: boolean, path: string): Given {
  const languages = Object.keys(given).map(language => language.toLowerCase())
  const values = Object.entries(given).flatMap(([language, texts]: [string, Json]) =>
    [texts].flat().flatMap(text => (text === null ? [] : { json: { [language]: text }, path: `${path}.${language}` })),
  )
  const isNamed = ({ entry }: ShownValue): boolean =>
    isLiteral(entry!.value) && languages.includes(entry!.value.language.toLowerCase() || '@none')
  const replacesAll = isSingle && values.some(({ json }) => !isNothing(Object.values(json)[0]))
  return { values, olds: replacesAll ? olds : olds.filter(isNamed) }
}

interface Given {
  values: Pick<Item, 'json' | 'path'>[]
  /** The stored values that they take the place of. */
  olds: ShownValue[]
}

export function splitGiven(field: FieldState, given: Json, olds: ShownValue[], isSingle: boolean, path: string): Given {
  const { isList } = field
  if (!isList && holdsTexts(field, given, olds)) return textsByLanguage(given as object, olds, isSingle, path)
  const isOne = isSingle && !isList
  if (Array.isArray(given) === isOne) throw refusal(path, isOne ? 'one value' : 'an array', given)
  const values = Array.isArray(given)
    ? given.map((json, place) => ({ json, path: `${path}.${place}` }))
    : [{ json: given, path }]
  return { values: values.filter(({ json }) => json !== null), olds }
}
