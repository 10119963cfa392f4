import { isLiteral, type Literal, type Term } from './terms.js'

export const primaryLanguage = (tag: string): string => tag.toLowerCase().split('-')[0]

export const isLanguageTag = (tag: string): boolean => /^[a-z]{1,8}(-[a-z0-9]{1,8})*$/i.test(tag)

/** Basic filtering of RFC 4647: `en` matches `en` and `en-GB`. */
export function matchesLanguageRange(tag: string, range: string): boolean {
  return !!tag && (range === '*' || `${tag}-`.toLowerCase().startsWith(`${range}-`.toLowerCase()))
}

/** The literals in the best language: each preferred one in turn, then untagged, then the tag that sorts first. */
export function inBestLanguage(literals: Literal[], languages: readonly string[]): Literal[] {
  if (literals.length < 2) return literals
  const tagOf = (each: Literal): string => each.language.toLowerCase()
  const tags = literals.map(tagOf).sort()
  const closestTo = (wanted: string): string | undefined =>
    tags.includes(wanted) ? wanted : tags.find(tag => primaryLanguage(tag) === primaryLanguage(wanted))
  const best = languages.map(wanted => closestTo(wanted.toLowerCase())).find(Boolean) ?? tags[0]
  return literals.filter(each => tagOf(each) === best)
}

export function bestLiteral(terms: readonly Term[], languages: readonly string[]): Literal | undefined {
  const texts = terms.filter(isLiteral).filter(each => each.value)
  return inBestLanguage(texts, languages)[0]
}

export const bestText = (terms: readonly Term[], languages: readonly string[]): string | undefined =>
  bestLiteral(terms, languages)?.value
