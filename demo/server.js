import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { listen, ROOT, sendFile } from '../scripts/serve.js'
import { createEndpoint } from '../scripts/sparql-server.js'
import { moreRecords } from './catalogue/more-records.js'
import { handleSignUp } from './sign-up/server.js'

const LARGEST_UPLOAD = 100 * 2 ** 20
const LOCAL_ORIGIN = /^http:\/\/(localhost|127\.0\.0\.1)(:\d+)?$/

/** Serves the demo, the built library and a SPARQL endpoint. What is uploaded or submitted is kept in memory until it stops. */
export function startDemo(port) {
  const uploads = new Map()
  const endpoint = createEndpoint()
  endpoint.load(readFileSync(join(ROOT, 'demo/catalogue/data.ttl'), 'utf8') + moreRecords())

  async function handleUpload(request, response, key) {
    if (request.method === 'PUT') {
      if (!(Number(request.headers['content-length']) <= LARGEST_UPLOAD)) return response.writeHead(413).end()
      uploads.set(key, await buffer(request))
      return response.writeHead(201).end()
    }
    response.writeHead(uploads.has(key) ? 200 : 404, { 'content-disposition': 'attachment' }).end(uploads.get(key))
  }

  /** A page of the user's own on this machine may use it too, as the manual suggests. */
  function handleSparql(request, response, url) {
    const { origin = '' } = request.headers
    if (LOCAL_ORIGIN.test(origin)) {
      response.setHeader('access-control-allow-origin', origin)
      delete request.headers.origin
    }
    return endpoint.handle(request, response, url)
  }

  return listen((request, response, url) => {
    const { pathname } = url
    if (pathname === '/sparql') return handleSparql(request, response, url)
    if (pathname === '/sign-up' && request.method === 'POST') return handleSignUp(request, response)
    if (pathname.startsWith('/uploads/')) return handleUpload(request, response, pathname)
    if (pathname.startsWith('/dist/')) return sendFile(response, join(ROOT, 'dist'), pathname.slice('/dist'.length))
    return sendFile(response, join(ROOT, 'demo'), pathname)
  }, port)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin } = await startDemo(Number(process.env.PORT ?? 8080)).catch(() => startDemo(0))
  console.log(`The demo is at ${origin}/`)
}
