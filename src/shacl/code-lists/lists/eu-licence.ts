import type { CodeList } from '../code-list.js'
import data from '../data/eu-licence.json'
import { licenceKey, withShortForm } from '../licences.js'
import { sourceName } from '../names.js'
import { euNamespace, Table } from '../table.js'

export const list: CodeList = new Table(data.entries, {
  namespaces: [euNamespace('licence')],
  keyOf: licenceKey,
  describe({ code, names, otherNames = [] }, languages) {
    return { name: withShortForm(sourceName(names, languages)?.name ?? code, otherNames[0]) }
  },
})
