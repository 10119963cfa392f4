// Saves the changes to one document, and reads it again to see that they are there.
import { relocate } from '../../../foundations/graph/blank-nodes.js'
import { touchedQuads, type Changeset } from '../../../foundations/graph/changeset.js'
import { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { termsIn } from '../../../foundations/graph/nested-annotations.js'
import { preview } from '../../../foundations/graph/overlay.js'
import { agreeAt, unshown } from '../../../foundations/graph/places.js'
import { describe } from '../../../foundations/graph/records.js'
import { sparingSharedNodes } from '../../../foundations/graph/shared-nodes.js'
import { writeSparqlUpdate } from '../../../foundations/graph/sparql-update.js'
import { writeRdf } from '../../../foundations/rdf/formats/write.js'
import { isBlank, mapTerms, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { OutdatedError } from '../../../store/backend.js'
import type { Store } from '../../../store/store.js'
import { isRefusedWith } from '../client.js'
import { unchangedSince, type Part } from '../record-changes.js'
import { descriptionOfContainer, ldp, type Document, type Documents } from './documents.js'

const SPARQL_UPDATE = 'application/sparql-update'

interface Write {
  url: string
  method: string
  headers: Record<string, string>
  body?: string
}

/** Servers differ in how they match blank nodes in a patch, so a change among them replaces the document. */
function canPatch(headers: Headers | undefined, changes: Changeset): boolean {
  const isAccepted = !!headers?.get('accept-patch')?.includes(SPARQL_UPDATE)
  return isAccepted && !touchedQuads(changes).flatMap(termsIn).some(isBlank)
}

function typeToWrite(headers: Headers | undefined): string {
  const read = headers?.get('content-type')?.split(';')[0] ?? ''
  return /json|trig|n-?quads/.test(read) ? read : 'text/turtle'
}

function wholeDocument({ records, changes }: Part, before: Graph, dataset: Dataset): Quad[] {
  const known = new Dataset(describe(before, records))
  const found = relocate(known, dataset)
  const inDocument = (each: Quad): Quad => mapTerms(each, term => (isBlank(term) && found.get(term.value)) || term)
  const { added, removed } = sparingSharedNodes(changes, known, dataset)
  return preview(dataset, { added: added.map(inDocument), removed: removed.map(inDocument) }).quads()
}

function writeFor(part: Part, document: Document, before: Graph, store: Store): Write {
  const { key: url, changes } = part
  const { dataset, headers } = document
  const patch = (): Pick<Write, 'method' | 'body'> => ({ method: 'PATCH', body: writeSparqlUpdate(changes, before) })
  const whole = wholeDocument(part, before, dataset)
  const description = whole.length > 0 && descriptionOfContainer(url, document)
  if (description) return { url: description, ...patch(), headers: { 'content-type': SPARQL_UPDATE } }

  const condition = headers ? unchangedSince(headers) : { 'if-none-match': '*' }
  if (!Object.keys(condition).length)
    store.warn(
      `${new URL(url).origin} shows no strong ETag and no Last-Modified, so a change at the moment of saving goes unnoticed`,
    )
  if (!whole.length) return { url, method: 'DELETE', headers: condition }
  if (canPatch(headers, changes)) return { url, ...patch(), headers: { ...condition, 'content-type': SPARQL_UPDATE } }
  const type = typeToWrite(headers)
  // What a container holds is the server's to say.
  const own = whole.filter(each => !each.predicate.equals(ldp.contains))
  return {
    url,
    method: 'PUT',
    body: writeRdf(own, type, store.prefixes),
    headers: { ...condition, 'content-type': type },
  }
}

/** Some servers ignore If-Match for a document that is gone, and make a new one of the patch alone. */
function isOnlyThePatch({ changes, records }: Part, was: Dataset, now: Dataset): boolean {
  const [added, removed] = [new Dataset(changes.added), new Dataset(changes.removed)]
  const isKept = (each: Quad): boolean => !removed.has(each)
  const hadMore = (record: Term): boolean => was.quads(record).some(isKept)
  return records.some(hadMore) && now.quads().every(each => added.has(each))
}

export async function writeDocument(documents: Documents, part: Part, before: Graph, store: Store): Promise<void> {
  const { key: url, records, places } = part
  const { client, base } = documents
  if (!documents.holds(url)) throw new Error(`${url} is not below ${base}, so it cannot be saved there`)
  const document = documents.latest.get(url)!
  if (document.isFile) throw new Error(`${url} is a file and not RDF, so nothing can be saved in it`)
  if (!records.every(record => agreeAt(document.dataset, before, { record })))
    throw new OutdatedError(`${url} keeps changing`)
  const { url: target, ...request } = writeFor(part, document, before, store)
  if (new URL(target).origin !== new URL(base).origin)
    throw new Error(`${url} is described on another server, at ${target}`)
  await client.send(target, request).catch(error => {
    throw isRefusedWith(error, 412) ? new OutdatedError(`${url} keeps changing`) : error
  })

  // Where it cannot be read, the server's answer has to do.
  const wasRead = await documents.read(url).then(
    () => true,
    () => false,
  )
  const now = documents.latest.get(url)!
  if (wasRead && request.method === 'PATCH' && target === url && isOnlyThePatch(part, document.dataset, now.dataset)) {
    if (now.headers) await client.send(url, { method: 'DELETE', headers: unchangedSince(now.headers) })
    throw new OutdatedError(`${url} was deleted meanwhile`)
  }
  if (wasRead && unshown(places, before, now.dataset).length)
    throw new Error(`the server accepted the change to ${url}, but does not show it`)
}
