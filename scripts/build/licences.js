import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/

const folders = new Set()

/** The packages under each text. Hundreds of them have the same one. */
function byLicence() {
  const groups = new Map()
  for (const folder of [...folders].sort()) {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
    const file = readdirSync(folder).find(each => /^(licen[cs]e|copying)/i.test(each))
    const text = file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : `Licence: ${license}`
    groups.set(text, new Set(groups.get(text)).add(`${name} ${version}`))
  }
  return groups
}

/** A package whose code is copied into `dist` must have its licence there too. */
export const licences = {
  name: 'licences',
  moduleParsed({ id, meta }) {
    for (const file of meta.files ?? [id]) {
      const [folder] = PACKAGE_FOLDER.exec(file.replace(/^\0|^\(disabled\):.*/, '')) ?? []
      if (folder) folders.add(resolve(folder))
    }
  },
  writeBundle() {
    const sections = [...byLicence()].map(([text, names]) => `${[...names].join('\n')}\n\n${text}\n`)
    writeFileSync('dist/THIRD-PARTY-LICENSES.txt', sections.join(`\n${'-'.repeat(80)}\n\n`))
  },
}
