// The languages worth offering, from IANA's registry of subtags and from CLDR.
import { withFirst } from './order.js'
import { cldr, packageJson, withVersion } from './packages.js'

const registry = name => packageJson(`language-subtag-registry/data/json/${name}.json`)

/** CLDR has texts in these, or a country gives them an official status. */
function wellKnownTags() {
  const locales = packageJson('cldr-core/availableLocales.json').availableLocales.full
  const territories = Object.values(cldr('territoryInfo').territoryInfo)
  const spoken = territories.flatMap(territory => Object.entries(territory.languagePopulation ?? {}))
  const official = spoken.filter(([, use]) => use._officialStatus).map(([tag]) => tag)
  return new Set([...locales, ...official].map(tag => tag.split(/[-_]/)[0]))
}

/** Every language with two letters, the well-known ones with three, and codes such as `mul` for several languages. */
export function commonLanguages() {
  const wellKnown = wellKnownTags()
  const aliases = Object.entries(cldr('aliases').metadata.alias.languageAlias)
  const aliasesOf = (tag, reason) =>
    aliases.filter(([, alias]) => alias._replacement === tag && alias._reason === reason).map(([code]) => code)

  const current = registry('registry').filter(record => record.Type === 'language' && !record.Deprecated)
  const isCommon = ({ Subtag, Scope }) => Subtag.length === 2 || wellKnown.has(Subtag) || Scope === 'special'
  return current.filter(isCommon).map(({ Subtag: tag, Description }) => ({
    tag,
    name: Description[0],
    threeLetters: tag.length === 3 ? tag : aliasesOf(tag, 'overlong')[0],
    bibliographic: aliasesOf(tag, 'bibliographic'),
  }))
}

export function languageTags() {
  const entries = commonLanguages().map(({ tag, name, threeLetters, bibliographic }) => ({
    code: tag,
    names: { en: name },
    otherNames: [threeLetters, ...bibliographic].filter(code => code && code !== tag),
  }))
  const source = {
    name: 'IANA Language Subtag Registry',
    url: 'https://www.iana.org/assignments/language-subtag-registry',
    version: registry('meta')['File-Date'],
    with: ['language-subtag-registry', 'cldr-core'].map(withVersion),
    licence: 'CC0-1.0, and Unicode-3.0 for CLDR',
  }
  return { source, entries: withFirst([], entries) }
}
