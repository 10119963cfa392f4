import { addressKey, inBothSchemes, keyWithin } from '../address-key.js'
import type { Code, CodeList } from '../code-list.js'
import data from '../data/iana-media-type.json'
import { Table } from '../table.js'

const IANA = 'https://www.iana.org/assignments/media-types/'
const TYPE = /^(application|audio|font|haptics|image|message|model|multipart|text|video)\/[\w.+-]+$/

const table = new Table(data.entries, { namespaces: [IANA] })

/** Types for protocols and products are not bundled. IANA's address of one still says what it is called. */
function unlisted(address: string): Code | undefined {
  const type = keyWithin([IANA], addressKey(address) ?? '')
  if (!type || !TYPE.test(type)) return undefined
  const asWritten = address.replace(/\/?([?#].*)?$/, '').slice(-type.length)
  const notation = asWritten.toLowerCase() === type ? asWritten : type
  return { addresses: inBothSchemes(IANA + notation), notation, name: notation, otherNames: [] }
}

export const list: CodeList = {
  codes: languages => table.codes(languages),
  find: (text, languages) => table.find(text, languages) ?? unlisted(text.trim()),
}
