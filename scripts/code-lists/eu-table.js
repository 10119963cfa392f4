// Gets an EU authority table from the Publications Office, or puts it together from local copies.
import { readFileSync } from 'node:fs'
import { readTableFile } from './eu-files.js'

const RESOURCE = 'http://publications.europa.eu/resource'
/** Every table has this stand-in for a code that is yet to be given. */
const PROVISIONAL = 'OP_DATPRO'

async function download(url) {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`${url} answered ${response.status}`)
  return response.text()
}

/** What a later version says wins. One that only lists its codes keeps the names from an earlier one. */
function merged(earlier, later) {
  const latest = key => (later[key].length ? later[key] : earlier[key])
  return {
    code: later.code,
    names: { ...earlier.names, ...later.names },
    otherNames: latest('otherNames'),
    otherCodes: latest('otherCodes'),
    matches: latest('matches'),
    retired: later.retired ?? earlier.retired,
  }
}

export async function euTable(table, fileName, copies) {
  const scheme = `${RESOURCE}/authority/${table}`
  const url = `${RESOURCE}/distribution/${table}/rdf/skos_core/${fileName}`
  const reading = copies.map(path => readTableFile(readFileSync(path, 'utf8'), path, scheme))
  const files = copies.length ? await Promise.all(reading) : [await readTableFile(await download(url), url, scheme)]
  files.sort((a, b) => a.version.localeCompare(b.version))

  const concepts = new Map()
  for (const concept of files.flatMap(file => file.concepts)) {
    concepts.set(concept.code, merged(concepts.get(concept.code) ?? concept, concept))
  }
  concepts.delete(PROVISIONAL)

  const source = {
    name: `Publications Office of the European Union, authority table ${table}`,
    url,
    version: files.map(file => file.version).join(', '),
    fromCopies: copies.length > 0,
    licence: 'Commission Decision 2011/833/EU',
  }
  return { source, concepts: [...concepts.values()], newest: new Set(files.at(-1).concepts.map(each => each.code)) }
}
