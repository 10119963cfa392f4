import { primaryLanguage } from '../../foundations/rdf/languages.js'
import { cached } from '../../foundations/util/collections.js'
import type { Code } from './code-list.js'

export type Name = Pick<Code, 'name' | 'language'>
export type Names = Partial<Record<string, string>>

const displayNames = new Map<string, Intl.DisplayNames | null>()

/** Null for a language that `Intl` lacks, where it would answer in the browser's own. */
function displayNamesIn(language: string, type: Intl.DisplayNamesType): Intl.DisplayNames | null {
  return cached(displayNames, `${type} ${language}`, () => {
    try {
      const isKnown = Intl.DisplayNames.supportedLocalesOf(language).length > 0
      return isKnown ? new Intl.DisplayNames(language, { type, fallback: 'none' }) : null
    } catch {
      return null
    }
  })
}

/** The name in the first of the languages that has one, or else in English. */
export function sourceName(names: Names | undefined, languages: readonly string[]): Name | undefined {
  for (const language of [...languages.map(primaryLanguage), 'en']) {
    const name = names?.[language]
    if (typeof name === 'string') return { name, language }
  }
  return undefined
}

/** The same for what `Intl` calls a language or a region. */
export function intlName(type: 'language' | 'region', tag: string, languages: readonly string[]): Name | undefined {
  for (const language of [...languages, 'en']) {
    const name = displayNamesIn(language, type)?.of(tag)
    if (name) return { name, language }
  }
  return undefined
}

/** `Intl` takes some tags for others, and would call both Twi and Akan "Akan". */
const isTakenForAnother = (tag: string): boolean => new Intl.Locale(tag).language !== primaryLanguage(tag)

/** What a language is called for the user, and as other names in English and in itself. */
export function languageNames(tag: string, languages: readonly string[]): Partial<Name> & Pick<Code, 'otherNames'> {
  if (isTakenForAnother(tag)) return { otherNames: [] }
  const others = [intlName('language', tag, []), intlName('language', tag, [tag])]
  return { ...intlName('language', tag, languages), otherNames: others.flatMap(each => each?.name ?? []) }
}
