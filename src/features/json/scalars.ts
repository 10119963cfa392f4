// A single value, between a term and JSON.
import { datatypeOf, isTrue, isWellFormed } from '../../foundations/rdf/datatypes/index.js'
import { compareNumbers } from '../../foundations/rdf/datatypes/numbers.js'
import { isAbsoluteIri, readIri, type Prefixes } from '../../foundations/rdf/iris.js'
import { sh, xsd } from '../../foundations/rdf/namespaces.js'
import {
  includesTerm,
  isLiteral,
  literal,
  namedNode,
  taggedText,
  type NamedNode,
  type Term,
} from '../../foundations/rdf/terms.js'
import { termOfValue } from '../../foundations/templates/variables.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import { isAddressKind, isPlainText } from '../../shacl/model/guess.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { neededDirection } from '../editing/text-direction.js'
import { isObject, type Json, type RecordJson } from './json.js'

export type Scalar = string | number | boolean

/** The key of a text without a language, among others that have one. */
export const NO_LANGUAGE = '@none'

const LANGUAGE_KEY = /^([a-z]{2,3}|[ix](?=-))(-[a-z\d]{1,8})*$|^@none$/i

export const isNumeric = (datatype: Term): boolean => /integer|decimal/.test(datatypeOf(datatype).kind)

export const branchesOf = ({ rule }: FieldModel): ValueRule[] => (rule.branches.length ? rule.branches : [rule])

/** A shape with fields asks for a record, even where it forgets to rule out a literal. */
export const takesLiterals = (rule: ValueRule): boolean =>
  rule.allows('Literal') && (rule.datatypes.length > 0 || !rule.nestedShapes.length)

export function scalarOf(term: Term): Scalar {
  const { value } = term
  if (!isLiteral(term) || !isWellFormed(term)) return value
  if (term.datatype.equals(xsd.boolean)) return isTrue(term)
  const number = Number(value)
  const isExact = isNumeric(term.datatype) && Number.isFinite(number) && compareNumbers(value, String(number)) === 0
  // JSON has no negative zero.
  return isExact ? number || 0 : value
}

/** "id" is Indonesian too, but then it holds no address. */
export const isByLanguage = (json: Json | undefined): json is RecordJson =>
  isObject(json) && Object.keys(json).every(key => LANGUAGE_KEY.test(key)) && !isAbsoluteIri(String(json.id))

/** It keeps the direction of the text that it replaces, unless both its words and its language are others. */
export function textIn(language: string, text: string, rules: ValueRule[], like?: Term): Term {
  const isEdit = isLiteral(like) && (like.value === text || like.language.toLowerCase() === language.toLowerCase())
  const direction = (isEdit && like.direction) || neededDirection(rules, text)
  return taggedText(text, language === NO_LANGUAGE ? '' : language, direction)
}

function inDatatype(given: Scalar, datatype: Term): Term | undefined {
  const type = datatypeOf(datatype)
  if ((typeof given === 'boolean') !== (type.kind === 'boolean')) return undefined
  if (typeof given === 'number' && !isNumeric(datatype) && !datatype.equals(xsd.gYear)) return undefined
  // Only a double may have an exponent.
  const inFull = (): string => given.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
  const lexical = typeof given === 'number' && !type.isValid(String(given)) ? inFull() : String(given)
  return type.isValid(lexical) ? literal(lexical, datatype as NamedNode) : undefined
}

/** A text that a field would take as either is a link where it is an address, and the field is not for prose. */
function linkIn(text: string, rules: ValueRule[], prefixes: Prefixes, like?: Term): Term | undefined {
  if (!rules.some(rule => rule.allows('NamedNode'))) return undefined
  const link = readIri(text, prefixes)
  if (!rules.some(takesLiterals)) return link ?? (isAbsoluteIri(text) ? namedNode(text) : undefined)
  const { kind, isText } = rules[0].likely
  const isProse = !!kind && !isAddressKind(kind) && kind !== 'code' && kind !== 'record'
  const prefersText = like ? isLiteral(like) : (isText ?? isProse)
  return prefersText ? undefined : link
}

function literalFor(given: Scalar, rules: ValueRule[], like?: Term): Term | undefined {
  const untagged = rules.filter(rule => takesLiterals(rule) && !rule.wantsLanguage)
  const open = untagged.find(rule => !rule.datatypes.length)
  const stated = untagged.flatMap(rule => rule.datatypes)
  const keepsDatatype = isLiteral(like) && (open || includesTerm(stated, like.datatype))
  const mayBeText = typeof given === 'string' && (open || stated.some(isPlainText))
  // A text is a number only where the field takes no text, and plain text only where it is nothing more exact.
  const others = [...stated, ...(open?.likely.datatypes ?? [])].filter(type => !(mayBeText && isNumeric(type)))
  const exact = [...(keepsDatatype ? [like.datatype] : []), ...others]
    .filter(type => !isPlainText(type))
    .map(type => inDatatype(given, type))
    .find(Boolean)
  return exact ?? (open || mayBeText ? termOfValue(given) : undefined)
}

/** Undefined where the field takes no such value. `like` is the value that it replaces. */
export function termFor(given: Scalar, rules: ValueRule[], prefixes: Prefixes, like?: Term): Term | undefined {
  const link = typeof given === 'string' ? linkIn(given, rules, prefixes, like) : undefined
  const named = rules.flatMap(rule => rule.options ?? rule.read(sh.hasValue))
  return named.find(each => scalarOf(each) === given || each.equals(link)) ?? link ?? literalFor(given, rules, like)
}

/** For the message that refuses a value. */
export function expectedBy(rules: ValueRule[]): string {
  const nameFor = (rule: ValueRule): string => {
    if (!takesLiterals(rule)) return rule.nestedShapes.length ? 'an object or an IRI' : 'an IRI'
    if (rule.wantsLanguage) return 'texts by language, such as { "en": "…" }'
    const { kind, example } = datatypeOf(rule.datatypes[0])
    const names: Record<string, string> = { integer: 'a whole number', decimal: 'a number', boolean: 'true or false' }
    return names[kind] ?? (example ? `a string such as "${example}"` : 'a string')
  }
  return [...new Set(rules.map(nameFor))].join(' or ')
}
