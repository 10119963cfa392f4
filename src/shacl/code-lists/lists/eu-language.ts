import { addressKey, inBothSchemes, keyWithin } from '../address-key.js'
import type { Code, CodeList } from '../code-list.js'
import data from '../data/eu-language.json'
import { intlName, languageNames } from '../names.js'
import { euNamespace, Table } from '../table.js'

const NAMESPACE = euNamespace('language')

const table = new Table(data.entries, {
  namespaces: [NAMESPACE],
  sorted: true,
  aliases: ({ code, tag = code, otherNames = [] }) => [tag, ...otherNames],
  describe({ code, tag = code }, languages) {
    const names = languageNames(tag, languages)
    return { ...names, otherNames: [...names.otherNames, tag] }
  },
})

/** Rare and retired languages are not bundled. Their codes are those of ISO 639, so `Intl` can name some. */
function unlisted(address: string, languages: readonly string[]): Code | undefined {
  const tag = keyWithin([NAMESPACE], addressKey(address) ?? '') ?? ''
  const name = /^[a-z]{3}$/.test(tag) ? intlName('language', tag, languages) : undefined
  const notation = tag.toUpperCase()
  return name && { ...name, addresses: inBothSchemes(NAMESPACE + notation), notation, otherNames: [] }
}

export const list: CodeList = {
  codes: languages => table.codes(languages),
  find: (text, languages) => table.find(text, languages) ?? unlisted(text.trim(), languages),
}
