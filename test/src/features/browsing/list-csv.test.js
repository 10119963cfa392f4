import assert from 'node:assert/strict'
import { it } from 'node:test'
import { Store } from '../../../../src/core.ts'
import { listAsCsv } from '../../../../src/features/browsing/list-csv.ts'
import { Locale } from '../../../../src/foundations/i18n/locale.ts'
import { ex } from '../../../support/helpers.js'

const all = Array.from({ length: 1200 }, (_, index) => ({ record: ex[`p${index}`], label: `P${index}`, cells: [] }))

async function exportedNames(pageAt) {
  const load = async ({ offset, limit }) => ({ columns: [], total: all.length, records: pageAt(offset, limit) })
  const csv = await listAsCsv(new Store(), load, { text: '' }, new Locale(['en']))
  return csv.match(/P\d+/g)
}

it('a list’s CSV has every record where the server gives fewer than it is asked for', async () => {
  const names = await exportedNames(offset => all.slice(offset, offset + 500))
  assert.deepEqual(
    names,
    all.map(each => each.label),
  )
})

it('a list’s CSV has each record once where a page leaves out a deleted one', async () => {
  const isKept = each => each.label !== 'P7'
  const names = await exportedNames((offset, limit) => all.slice(offset, offset + limit).filter(isKept))
  assert.deepEqual(
    names,
    all.filter(isKept).map(each => each.label),
  )
})
