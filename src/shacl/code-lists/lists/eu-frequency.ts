import type { CodeList } from '../code-list.js'
import data from '../data/eu-frequency.json'
import { euNamespace, Table } from '../table.js'

export const list: CodeList = new Table(data.entries, { namespaces: [euNamespace('frequency')] })
