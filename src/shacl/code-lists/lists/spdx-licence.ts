import { inBothSchemes } from '../address-key.js'
import type { CodeList } from '../code-list.js'
import data from '../data/spdx-licence.json'
import { licenceKey, withShortForm } from '../licences.js'
import { type Entry, Table } from '../table.js'

const SPDX = 'https://spdx.org/licenses/'
const OSI = 'https://opensource.org/licenses/'

/** Creative Commons writes `CC BY-SA 4.0` where SPDX has `CC-BY-SA-4.0`. */
const shortForm = (code: string): string => (/^CC[0-]/.test(code) ? code.replace(/(?<=^CC|\d)-|-(?=\d)/g, ' ') : code)

/** The Open Source Initiative's pages are named by SPDX's codes, also for licences whose home is elsewhere. */
const codesByOsiPage = new Map(data.entries.map(({ code }) => [licenceKey(OSI + code), code]))

function keyOf(address: string): string | undefined {
  const key = licenceKey(address)
  const code = codesByOsiPage.get(key)
  return code ? licenceKey(SPDX + code) : key
}

function addressesOf({ code, addresses = [] }: Entry): string[] {
  // Some licences share a page, which then stands for only one of them.
  const own = addresses.filter(each => table.entryFor(each)?.code === code)
  return [SPDX + code, `${SPDX}${code}.html`, ...own].flatMap(inBothSchemes)
}

const table: Table = new Table(data.entries, {
  namespaces: [SPDX],
  keyOf,
  aliases: ({ code }) => [shortForm(code)],
  describe: entry => ({
    addresses: addressesOf(entry),
    name: withShortForm(entry.names?.en ?? entry.code, shortForm(entry.code)),
    otherNames: [shortForm(entry.code)],
  }),
})

export const list: CodeList = table
