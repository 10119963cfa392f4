// Prints the tables of docs/performance.md. Usage: npm run bench -- [--runs N] [--only visit,profiles,peer,growth,mounting,search,upload,validators,store]
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { launchBrowser } from '../scripts/browser.js'
import { besidePeer, growth } from './forms.js'
import { hashing, mounting, searching } from './sessions.js'
import { validators, wholeStore } from './validators.js'
import { firstVisits, profileVisits } from './visits.js'

const PARTS = {
  visit: firstVisits,
  profiles: profileVisits,
  peer: besidePeer,
  growth,
  mounting,
  search: searching,
  upload: hashing,
  validators,
  store: wholeStore,
}

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '7' }, only: { type: 'string', default: Object.keys(PARTS).join() } },
})
const browser = await launchBrowser()
console.log(
  `Chromium ${browser.version()}, Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`,
)
for (const name of values.only.split(',')) {
  const [header, ...rows] = await PARTS[name](browser, Number(values.runs))
  console.log(`\n${[header, header.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n')}`)
}
await browser.close()
