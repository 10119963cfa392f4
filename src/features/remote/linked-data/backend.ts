// Each record is a document, or a fragment of one, below one base address.
import { GraphView } from '../../../foundations/graph/graph.js'
import type { Quad } from '../../../foundations/rdf/terms.js'
import { messageOf } from '../../../foundations/util/errors.js'
import type { Backend } from '../../../store/backend.js'
import type { Config } from '../../../store/config/config.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import type { Store } from '../../../store/store.js'
import { PartlyRead } from '../../server/partial.js'
import { Client, isRefusedWith } from '../client.js'
import { readEach, sendEach, splitChanges } from '../record-changes.js'
import { documentOf, Documents, ldp } from './documents.js'
import { writeDocument } from './writing.js'

const MOST_PRELOADED = 500
// A member that is larger or slower is still read when a form asks for it.
const LARGEST_PRELOADED = 5 * 2 ** 20
const PRELOAD_TIMEOUT_MS = 10_000

/** There is no search on such a server, so selects offer what its containers list. */
async function listAll(documents: Documents, store: Store, signal: AbortSignal): Promise<Quad[]> {
  const { base } = documents
  const skipped = new Map<string, unknown>()
  const seen = new Set([base])
  const readMember = (url: string): Promise<Quad[]> =>
    documents.read(url, AbortSignal.any([signal, AbortSignal.timeout(PRELOAD_TIMEOUT_MS)]), LARGEST_PRELOADED)
  // One may be allowed to read a container's members, and not their list.
  let quads = await documents.read(base, signal).catch((error): Quad[] => {
    if (!isRefusedWith(error, 403)) throw error
    skipped.set(base, error)
    return []
  })
  const levels = [quads]
  while (quads.length) {
    const members = quads.filter(each => each.predicate.equals(ldp.contains)).map(each => documentOf(each.object))
    const urls = [...new Set(members)]
      .filter(url => !seen.has(url) && documents.holds(url))
      .slice(0, MOST_PRELOADED - seen.size)
    for (const url of urls) seen.add(url)
    const { found, failures } = await readEach(urls, readMember)
    signal.throwIfAborted()
    for (const [url, cause] of failures) skipped.set(url, cause)
    quads = [...found.values()].flat()
    levels.push(quads)
  }
  if (seen.size >= MOST_PRELOADED) store.warn(`Only the first ${MOST_PRELOADED} documents of ${base} are listed`)
  const [[url, cause] = []] = skipped
  const others = skipped.size > 1 ? `, and so are ${skipped.size - 1} more` : ''
  if (url) store.warn(`${url} is left out of the lists${others}: ${messageOf(cause)}`)
  return levels.flat()
}

export function linkedDataBackend({ endpoint }: Config, store: Store): Backend {
  if (!endpoint) throw new Error('no endpoint is given')
  const base = absoluteUrl(endpoint)
  const documents = new Documents(new Client(store, [base]), base)
  return {
    namespace: base.endsWith('/') ? base : `${base}#`,
    preload: signal => listAll(documents, store, signal),

    async describe(records, signal) {
      const urls = [...new Set(records.map(documentOf))].filter(url => documents.holds(url))
      const { found, failures } = await readEach(urls, url => documents.read(url, signal))
      const quads = [...found.values()].flat()
      if (!failures.size) return quads
      const failed = records.filter(record => failures.has(documentOf(record)))
      throw new PartlyRead({
        quads,
        failures: new Map(failed.map(record => [record.value, failures.get(documentOf(record))])),
      })
    },

    submit(changes, { confirm, before }) {
      const source = new GraphView(before)
      return sendEach(splitChanges(source, changes, documentOf), async part => {
        await writeDocument(documents, part, source, store)
        confirm(part.changes)
      })
    },
  }
}
