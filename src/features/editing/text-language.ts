// Which language a row's text is in, and whether the user is asked.
import { matchesLanguageRange, primaryLanguage } from '../../foundations/rdf/languages.js'
import { sh, xsd } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, type Term } from '../../foundations/rdf/terms.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { saysTrue } from '../../shacl/model/vocabulary.js'
import type { Row } from './row.js'

const tagOf = (value?: Term): string => (isLiteral(value) ? value.language : '')
const takesAnyLiteral = (rule: ValueRule): boolean => rule.allows('Literal') && !rule.datatypes.length

export const allowsLanguage = ({ variants }: ValueRule): boolean =>
  variants.some(each => each.wantsLanguage || takesAnyLiteral(each))

function requiresLanguage({ variants }: ValueRule): boolean {
  const takesPlainText = (each: ValueRule): boolean =>
    !each.wantsLanguage && (takesAnyLiteral(each) || includesTerm(each.datatypes, xsd.string))
  return variants.some(each => each.wantsLanguage) && !variants.some(takesPlainText)
}

/** Whether the text is in a human language, so that giving it a tag makes sense. */
export function invitesLanguage(rule: ValueRule): boolean {
  const isProse = /^(name|text|keywords)$/.test(rule.likely.kind ?? '') || saysTrue(rule.shapes, sh.uniqueLang)
  return allowsLanguage(rule) && (isProse || rule.variants.some(each => each.wantsLanguage))
}

/** A text shows its language where it has one, needs one, was asked for one, or joins others that have one. */
export function showsLanguage({ shownValue: value, language, field }: Row, rule: ValueRule): boolean {
  if (tagOf(value) || requiresLanguage(rule)) return true
  if (!allowsLanguage(rule)) return false
  return language !== undefined || (!value && field.rows.some(row => tagOf(row.value)))
}

/** A new text starts in the user's language, or in the first allowed one that the field does not have yet. */
export function languageOf(row: Row): string {
  const { rule, shownValue: value, field, language } = row
  if (language !== undefined && (row.typed || !isLiteral(value))) return language
  if (isLiteral(value)) return value.language
  const ranges = rule.variants.flatMap(each => each.languages)
  const used = field.rows.map(each => tagOf(each.value).toLowerCase())
  const preferred = field.session.locale.languages.map(primaryLanguage)
  const allowed = preferred.filter(tag => !ranges.length || ranges.some(range => matchesLanguageRange(tag, range)))
  const candidates = [...allowed, ...ranges]
  // Keywords come many to a language.
  if (rule.likely.kind === 'keywords') return used.findLast(Boolean) ?? candidates[0]
  return candidates.find(tag => !used.includes(tag.toLowerCase())) ?? candidates[0]
}
