// A Linked Data server with ETags and one container. Oxigraph applies its patches.
import { createHash } from 'node:crypto'
import { text } from 'node:stream/consumers'
import oxigraph from 'oxigraph'

export function linkedDataServer({ patches }) {
  const documents = new Map()
  const server = { documents, writes: [] }
  function read(response, current, etag) {
    if (!etag) return response.writeHead(404).end()
    const accepts = patches && { 'accept-patch': 'text/n3, application/sparql-update' }
    response.writeHead(200, { etag, 'content-type': 'text/turtle', ...accepts }).end(current)
  }

  async function write(request, response, pathname, current, etag) {
    const { method, headers } = request
    if (pathname.endsWith('/')) return response.writeHead(409).end()
    if (!headers['if-match'] && !headers['if-none-match']) return response.writeHead(428).end()
    // As in Community Solid Server, If-Match counts only for a document that exists.
    if (etag && headers['if-match'] !== etag) return response.writeHead(412).end()
    const body = await text(request)
    server.writes.push(`${method} ${pathname}`)
    if (method === 'DELETE') documents.delete(pathname)
    else if (method === 'PUT') documents.set(pathname, body)
    else {
      const store = new oxigraph.Store()
      store.load(current ?? '', { format: 'text/turtle', base_iri: `http://${headers.host}${pathname}` })
      store.update(body)
      documents.set(pathname, store.dump({ format: 'application/n-quads' }))
    }
    response.writeHead(etag ? 205 : 201).end()
  }

  server.handle = async (request, response, { pathname }) => {
    const { method } = request
    if (pathname === '/login') return response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html>')
    if (server.isLoggedOut?.(request)) return response.writeHead(303, { location: '/login' }).end()
    if (method !== 'GET') await server.beforeWrite?.(pathname)
    const members = [...documents.keys()].map(path => `<> <http://www.w3.org/ns/ldp#contains> <${path}> .`)
    const current = pathname.endsWith('/') ? members.join('\n') : documents.get(pathname)
    const etag = current !== undefined && `"${createHash('md5').update(current).digest('hex')}"`
    if (server.answers?.[pathname]) return server.answers[pathname](response)
    if (method === 'GET') return read(response, current, etag)
    return write(request, response, pathname, current, etag)
  }
  return server
}
