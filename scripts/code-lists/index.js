// Writes the data of the bundled code lists. See docs/topics/code-list-sources.md.
import { writeFileSync } from 'node:fs'
import { EU_LISTS } from './eu-lists.js'
import { languageTags } from './languages.js'
import { mediaTypes } from './media-types.js'
import { spdxLicences } from './spdx.js'

const LISTS = { ...EU_LISTS, 'spdx-licence': spdxLicences, 'iana-media-type': mediaTypes, 'language-tag': languageTags }

const isEmpty = value => !value || (typeof value === 'object' && Object.keys(value).length === 0)
const withoutEmpty = entry => Object.fromEntries(Object.entries(entry).filter(([, value]) => !isEmpty(value)))

/** One entry a line, so that a refresh can be reviewed as a diff. */
function asJson({ source, entries }) {
  const lines = entries.map(entry => JSON.stringify(withoutEmpty(entry)))
  return `{"source":${JSON.stringify(source, null, 2)},\n"entries":[\n${lines.join(',\n')}\n]}\n`
}

const [wanted, ...files] = process.argv.slice(2)
if (wanted && !Object.hasOwn(LISTS, wanted)) {
  console.error(`Usage: npm run code-lists -- [LIST [FILE...]]\nThe lists are ${Object.keys(LISTS).join(', ')}.`)
  process.exit(1)
}

for (const name of wanted ? [wanted] : Object.keys(LISTS)) {
  const data = await LISTS[name](files)
  writeFileSync(new URL(`../../src/shacl/code-lists/data/${name}.json`, import.meta.url), asJson(data))
  console.log(`${name}: ${data.entries.length} codes, version ${data.source.version}`)
}
