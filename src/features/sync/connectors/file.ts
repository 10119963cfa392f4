import { ACCEPT_RDF } from '../../../foundations/rdf/formats/format.js'
import { readBody } from '../../../store/sources/documents.js'
import { loadSources } from '../../../store/sources/load.js'
import { withRetries } from '../../remote/retries.js'
import type { Connector } from '../connector.js'
import { ofPipeClass, urlOf } from './source.js'

/** An RDF file or archive, which is downloaded only when its ETag or its Last-Modified has changed. */
export const fileConnector: Connector = {
  name: 'file',
  narrows: false,

  async fetch(pipe, { version, signal }) {
    const url = urlOf(pipe)
    const { http, limits } = pipe.store
    const context = { http, limits, signal }
    const condition = version && { [/^(W\/)?"/.test(version) ? 'if-none-match' : 'if-modified-since']: version }
    // Across origins these headers would need the server's leave. There the browser's cache asks in our place.
    const isForeign = !!globalThis.location && new URL(url).origin !== location.origin
    const init: RequestInit = {
      signal,
      cache: 'no-cache',
      headers: { accept: ACCEPT_RDF, ...(!isForeign && condition) },
    }
    const response = await withRetries(() => http.send(url, init), signal)
    const current = response.headers.get('etag') ?? response.headers.get('last-modified') ?? undefined
    if (response.status === 304 || (current && current === version)) {
      await response.body?.cancel()
      return { records: [], isUnchanged: true }
    }
    const file = new Blob([(await readBody(response, url, context)) as BlobPart], {
      type: response.headers.get('content-type') ?? '',
    })
    const { dataset } = await loadSources([{ file, url, graph: pipe.parameters.graph }], context)
    return { records: ofPipeClass(pipe, dataset), version: current }
  },
}
