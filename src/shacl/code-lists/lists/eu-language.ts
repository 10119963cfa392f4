import type { CodeList } from '../code-list.js'
import data from '../data/eu-language.json'
import { languageNames } from '../names.js'
import { euNamespace, Table } from '../table.js'

export const list: CodeList = new Table(data.entries, {
  namespaces: [euNamespace('language')],
  sorted: true,
  aliases: ({ code, tag = code, otherNames = [] }) => [tag, ...otherNames],
  describe({ code, tag = code }, languages) {
    const names = languageNames(tag, languages)
    return { ...names, otherNames: [...names.otherNames, tag] }
  },
})
