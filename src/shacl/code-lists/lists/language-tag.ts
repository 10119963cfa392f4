import { addressKey, inBothSchemes, keyWithin } from '../address-key.js'
import type { Code, CodeList } from '../code-list.js'
import data from '../data/language-tag.json'
import { languageNames } from '../names.js'
import { Table } from '../table.js'

/** A tag has no address of its own. The Library of Congress gives one to each code with two letters. */
const ISO_639_1 = 'http://id.loc.gov/vocabulary/iso639-1/'
/** These are only read. Their codes have three letters. */
const OTHER_NAMESPACES = ['http://id.loc.gov/vocabulary/iso639-2/', 'http://lexvo.org/id/iso639-3/']

const table = new Table(data.entries, {
  namespaces: [ISO_639_1],
  sorted: true,
  aliases: ({ otherNames = [] }) => otherNames,
  describe: ({ code }, languages) => ({
    ...languageNames(code, languages),
    addresses: code.length === 2 ? inBothSchemes(ISO_639_1 + code) : [],
  }),
})

function canonical(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0]
  } catch {
    return undefined
  }
}

/** Tags such as `de-AT` are too many to list, and so are rare and retired languages. `Intl` can name them. */
function unlisted(text: string, languages: readonly string[]): Code | undefined {
  const tag = canonical(text)
  if (!tag) return undefined
  const { name, ...names } = languageNames(new Intl.Locale(tag).baseName, languages)
  return name ? { ...names, name, notation: tag, addresses: [] } : undefined
}

export const list: CodeList = {
  codes: languages => table.codes(languages),
  find(text, languages) {
    const code = keyWithin(OTHER_NAMESPACES, addressKey(text.trim()) ?? '') ?? text.trim()
    return table.find(code, languages) ?? unlisted(code, languages)
  },
}
