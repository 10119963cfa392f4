import type { CodeList } from '../code-list.js'
import data from '../data/eu-country.json'
import { intlName } from '../names.js'
import { euNamespace, Table } from '../table.js'

export const list: CodeList = new Table(data.entries, {
  namespaces: [euNamespace('country')],
  sorted: true,
  aliases: ({ tag }) => (tag ? [tag] : []),
  describe({ tag }, languages) {
    if (!tag) return {}
    const ownLanguage = new Intl.Locale('und', { region: tag }).maximize().language
    const others = [intlName('region', tag, []), intlName('region', tag, [ownLanguage])]
    return { ...intlName('region', tag, languages), otherNames: [...others.flatMap(each => each?.name ?? []), tag] }
  },
})
