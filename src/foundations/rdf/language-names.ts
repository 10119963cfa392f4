import { cached } from '../util/collections.js'
import { foldText } from '../util/folding.js'
import { isLanguageTag } from './languages.js'

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']
const REGIONAL = ['gsw', 'nds', 'de-AT', 'de-CH', 'en-GB', 'en-US', 'fr-CA', 'nl-BE', 'pt-BR', 'zh-Hans', 'zh-Hant']
const tagsByName = new Map<string, Map<string, string>>()

export function languageName(tag: string, locale: string): string | undefined {
  try {
    return new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' }).of(tag)
  } catch {
    return undefined
  }
}

/** Each language with a two-letter code, by its name for the user, in English and in itself. */
function languagesByName(locale: string): Map<string, string> {
  return cached(tagsByName, locale, () => {
    const names = [locale, 'en'].map(each => new Intl.DisplayNames(each, { type: 'language', fallback: 'none' }))
    const codes = LETTERS.flatMap(first => LETTERS.map(second => first + second))
    const inUse = codes.filter(code => names[1].of(code) && Intl.getCanonicalLocales(code)[0] === code)
    const namesOf = (code: string): string[] =>
      [languageName(code, code) ?? [], ...names.map(each => each.of(code) ?? [])].flat()
    return new Map([...REGIONAL, ...inUse].flatMap(code => namesOf(code).map(name => [foldText(name), code])))
  })
}

function shortestCode(code: string): string {
  const [canonical] = /^[a-z]{3}$/i.test(code) ? Intl.getCanonicalLocales(code) : [code]
  return canonical.length === 2 ? canonical : code
}

/** The tag for a language's code or name. Undefined where it is neither. */
export function readLanguage(text: string, locale: string): string | undefined {
  const typed = text.trim().replaceAll('_', '-')
  const isCode = isLanguageTag(typed) && /^([a-z]{2,3}|[xi])(-|$)/i.test(typed) && typed.length > 1
  if (!typed || (isCode && typed.length !== 3)) return typed
  // "ger" and "eng" are codes too, but not the ones that a tag has.
  return languagesByName(locale).get(foldText(typed)) ?? (isCode ? shortestCode(typed) : undefined)
}
