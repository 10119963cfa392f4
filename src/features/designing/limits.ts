// What a single answer must keep to, and the one that a new record starts with.
import { compareValues, datatypeOf } from '../../foundations/rdf/datatypes/index.js'
import { readLanguage } from '../../foundations/rdf/language-names.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { literal, taggedText, type NamedNode, type Term } from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import { compilePattern, matcherFor } from '../../shacl/validation/constraints/patterns.js'
import { valueHolders } from './answers.js'
import { readCount } from './counts.js'
import type { DesignedField } from './designed-field.js'
import { numberTerm, type Edit } from './edit.js'
import { Refusal } from './refusal.js'

/** The parameters for the least and the most that a field's kind of answer can be held to. */
export function limitsOf({ kind, datatype }: DesignedField): [least: Term, most: Term] | undefined {
  if (kind === 'text') return [sh.minLength, sh.maxLength]
  return datatype && (kind === 'number' || kind === 'date') ? [sh.minInclusive, sh.maxInclusive] : undefined
}

/** Reads a typed value as the form itself would. An empty text is none. */
function readValue(datatype: Term, text: string, locale: string): Term | undefined {
  if (!text.trim()) return undefined
  if (datatype.equals(rdf.langString)) return taggedText(text, locale.split('-')[0])
  const type = datatypeOf(datatype)
  const lexical = type.parse(text, locale)?.lexical
  if (lexical === undefined || !type.isValid(lexical)) throw new Refusal('notOfKind', { example: type.example ?? '' })
  return literal(lexical, datatype as NamedNode)
}

export function setLimit(edit: Edit, field: DesignedField, predicate: Term, text: string, locale: string): void {
  const length = field.kind === 'text' ? readCount(text) : undefined
  const limit = length === undefined ? readValue(field.datatype!, text, locale) : numberTerm(length)
  const [least, most] = limitsOf(field)!.map(each => (each.equals(predicate) ? limit : field.valueFor(each)))
  if (least && most && (compareValues(least, most) ?? 0) > 0) throw new Refusal('limitsCross')
  edit.set(valueHolders(edit, field), predicate, limit)
}

export function setTypedDefault(edit: Edit, field: DesignedField, text: string, locale: string): void {
  edit.set(field.terms, sh.defaultValue, readValue(field.datatype!, text, locale))
}

export function setPattern(edit: Edit, field: DesignedField, pattern: string): void {
  try {
    compilePattern(pattern, field.valueFor(sh.flags)?.value ?? '')
  } catch (error) {
    throw new Refusal('badPattern', { cause: messageOf(error).split(': ').at(-1)! })
  }
  const holders = valueHolders(edit, field)
  edit.set(holders, sh.pattern, pattern ? literal(pattern) : undefined)
  if (!edit.find(holders, sh.pattern).length) edit.clear(holders, sh.flags)
}

/** As the validator judges it. Undefined where the shapes came with a pattern that cannot be read. */
export function fitsPattern(field: DesignedField, sample: string): boolean | undefined {
  try {
    return matcherFor(field.valueFor(sh.pattern)!.value, field.valueFor(sh.flags)?.value ?? '').test(sample)
  } catch {
    return undefined
  }
}

/** Takes names or codes, separated by commas. */
export function setAllowedLanguages(edit: Edit, field: DesignedField, text: string, locale: string): void {
  const names = text.split(/[,;]/).filter(name => name.trim())
  const tags = names.map(name => {
    const tag = readLanguage(name, locale)
    if (!tag) throw new Refusal('notALanguage', { name: name.trim() })
    return tag
  })
  const list = tags.length ? edit.list([...new Set(tags)].map(tag => literal(tag))) : undefined
  edit.set(valueHolders(edit, field), sh.languageIn, list)
}
