import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { listen, ROOT, sendFile } from '../scripts/serve.js'

const LARGEST_UPLOAD = 100 * 2 ** 20

/** Serves the demo and the built library. Uploaded files are kept in memory until it stops. */
export function startDemo(port) {
  const uploads = new Map()

  async function handleUpload(request, response, key) {
    if (request.method === 'PUT') {
      if (!(Number(request.headers['content-length']) <= LARGEST_UPLOAD)) return response.writeHead(413).end()
      uploads.set(key, await buffer(request))
      return response.writeHead(201).end()
    }
    response.writeHead(uploads.has(key) ? 200 : 404, { 'content-disposition': 'attachment' }).end(uploads.get(key))
  }

  return listen((request, response, { pathname }) => {
    if (pathname.startsWith('/uploads/')) return handleUpload(request, response, pathname)
    if (pathname.startsWith('/dist/')) return sendFile(response, join(ROOT, 'dist'), pathname.slice('/dist'.length))
    return sendFile(response, join(ROOT, 'demo'), pathname)
  }, port)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin } = await startDemo(Number(process.env.PORT ?? 8080)).catch(() => startDemo(0))
  console.log(`The demo is at ${origin}/`)
}
