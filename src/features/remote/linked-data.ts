// Each record is a document, or a fragment of one, below one base address.
import { relocate } from '../../foundations/graph/blank-nodes.js'
import { touchedQuads, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { GraphView, type Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { agreeAt } from '../../foundations/graph/places.js'
import { describe } from '../../foundations/graph/records.js'
import { sparingSharedNodes } from '../../foundations/graph/shared-nodes.js'
import { writeSparqlUpdate } from '../../foundations/graph/sparql-update.js'
import { ACCEPT_RDF, formatNamed } from '../../foundations/rdf/formats/format.js'
import { writeRdf } from '../../foundations/rdf/formats/write.js'
import { namespace } from '../../foundations/rdf/namespaces.js'
import { distinct, isBlank, isNamed, mapTerms, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { inBatches } from '../../foundations/util/collections.js'
import { OutdatedError, type Backend } from '../../store/backend.js'
import type { Config } from '../../store/config/config.js'
import { absoluteUrl } from '../../store/sources/http.js'
import type { Store } from '../../store/store.js'
import { Client, isRefusedWith } from './client.js'
import { splitChanges, unchangedSince, type Part } from './record-changes.js'

const ldp = namespace('http://www.w3.org/ns/ldp#')
const MOST_PRELOADED = 500
const AT_ONCE = 6

interface Document {
  dataset: Dataset
  /** Missing where the document does not exist. */
  headers?: Headers
}

const documentOf = (record: Term): string => record.value.split('#')[0]

/** Servers differ in how they match blank nodes in a patch, so a change among them replaces the document. */
function canPatch(headers: Headers | undefined, changes: Changeset): boolean {
  const isAccepted = !!headers?.get('accept-patch')?.includes('application/sparql-update')
  return isAccepted && !touchedQuads(changes).some(each => isBlank(each.subject) || isBlank(each.object))
}

function typeToWrite(headers: Headers | undefined): string {
  const read = headers?.get('content-type')?.split(';')[0] ?? ''
  return /json|trig|n-?quads/.test(read) ? read : 'text/turtle'
}

class Documents {
  private readonly latest = new Map<string, Document>()

  constructor(
    private readonly client: Client,
    private readonly base: string,
  ) {}

  /** Links lead anywhere, and what a user looks at is no business of other hosts. */
  holds(url: string): boolean {
    return (
      URL.canParse(url) && new URL(url).origin === new URL(this.base).origin && new URL(url).href.startsWith(this.base)
    )
  }

  /** What the documents say of their own resources. They have no say on those of others. */
  async read(urls: string[], signal: AbortSignal): Promise<Quad[]> {
    const quads: Quad[][] = []
    const held = [...new Set(urls)].filter(url => this.holds(url))
    for (const some of inBatches(held, AT_ONCE)) {
      quads.push(...(await Promise.all(some.map(url => this.readOne(url, signal)))))
    }
    return quads.flat()
  }

  async write({ key: url, records, changes }: Part, before: Graph, store: Store): Promise<void> {
    const { dataset, headers } = this.latest.get(url)!
    if (!records.every(record => agreeAt(dataset, before, { record }))) throw new OutdatedError(`${url} keeps changing`)
    const known = new Dataset(describe(before, records))
    const found = relocate(known, dataset)
    const inDocument = (each: Quad): Quad => mapTerms(each, term => (isBlank(term) && found.get(term.value)) || term)
    const { added, removed } = sparingSharedNodes(changes, known, dataset)
    const whole = preview(dataset, { added: added.map(inDocument), removed: removed.map(inDocument) }).quads()
    const request = (): [method: string, mediaType?: string, body?: string] => {
      if (!whole.length) return ['DELETE']
      if (canPatch(headers, changes)) return ['PATCH', 'application/sparql-update', writeSparqlUpdate(changes, before)]
      const type = typeToWrite(headers)
      return ['PUT', type, writeRdf(whole, type, store.prefixes)]
    }
    const [method, mediaType, body] = request()
    const condition = headers ? unchangedSince(headers) : { 'if-none-match': '*' }
    if (!Object.keys(condition).length)
      store.warn(
        `${this.base} shows no strong ETag and no Last-Modified, so a change at the moment of saving goes unnoticed`,
      )
    try {
      await this.client.send(url, {
        method,
        body,
        headers: { ...condition, ...(mediaType && { 'content-type': mediaType }) },
      })
    } catch (error) {
      throw isRefusedWith(error, 412) ? new OutdatedError(`${url} keeps changing`) : error
    }
  }

  private async readOne(url: string, signal: AbortSignal): Promise<Quad[]> {
    const answer = await this.client.read(url, { signal, headers: { accept: ACCEPT_RDF } }).catch(error => {
      if (!isRefusedWith(error, 404, 410)) throw error
    })
    // A record may well link to a picture or a page below the same address.
    const isRdf = answer && formatNamed(answer.headers.get('content-type') ?? '')
    if (answer && !isRdf && this.latest.get(url)?.headers)
      throw new Error(`${url} no longer answers with RDF. You may have to log in again`)
    // The answer's address is percent-encoded, which would give the records other IRIs.
    const document = isRdf
      ? {
          ...(await this.client.parse(answer.url === new URL(url).href ? { ...answer, url } : answer, signal)),
          headers: answer.headers,
        }
      : { dataset: new Dataset() }
    this.latest.set(url, document)
    const own = document.dataset.subjects(null, null).filter(node => isNamed(node) && documentOf(node) === url)
    return describe(document.dataset, own)
  }
}

export function linkedDataBackend({ endpoint }: Config, store: Store): Backend {
  if (!endpoint) throw new Error('no endpoint is given')
  const base = absoluteUrl(endpoint)
  const documents = new Documents(new Client(store, [base]), base)
  return {
    namespace: base.endsWith('/') ? base : `${base}#`,
    describe: (records, signal) => documents.read(records.map(documentOf), signal),

    /** There is no search on such a server, so selects offer what its containers list. */
    async preload(signal) {
      const all: Quad[] = []
      const seen = new Set([base])
      for (let urls = [base]; urls.length;) {
        const quads = await documents.read(urls, signal)
        const members = distinct(quads.filter(each => each.predicate.equals(ldp.contains)).map(each => each.object))
        all.push(...quads)
        const unseen = [...new Set(members.map(documentOf))].filter(url => !seen.has(url))
        urls = unseen.slice(0, MOST_PRELOADED - seen.size)
        for (const url of urls) seen.add(url)
      }
      if (seen.size >= MOST_PRELOADED) store.warn(`Only the first ${MOST_PRELOADED} documents of ${base} are listed`)
      return all
    },

    async submit(changes, { confirm, before }) {
      const source = new GraphView(before)
      const parts = splitChanges(source, changes, documentOf)
      const foreign = parts.find(part => !documents.holds(part.key))
      if (foreign) throw new Error(`${foreign.key} is not below ${base}, so it cannot be saved there`)
      for (const part of parts) {
        await documents.write(part, source, store)
        confirm(part.changes)
      }
    },
  }
}
