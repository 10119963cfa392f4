import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

const MEDIA_TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.ttl': 'text/turtle',
  '.wasm': 'application/wasm',
  '.yaml': 'application/yaml',
}

export const mediaTypeOf = path => MEDIA_TYPES[extname(path)] ?? 'application/octet-stream'

/** Answers with a file from a folder, and never with one outside it. */
export async function sendFile(response, folder, path, headers = {}) {
  const file = join(folder, decodeURIComponent(path), path.endsWith('/') ? 'index.html' : '')
  const body = file.startsWith(join(folder, sep)) ? await readFile(file).catch(() => undefined) : undefined
  if (body) response.writeHead(200, { 'content-type': mediaTypeOf(file), ...headers }).end(body)
  else response.writeHead(404, 'Not Found', headers).end()
}

/** Starts a server on loopback. `handle` gets the request, the response and the parsed URL. */
export async function listen(handle, port = 0) {
  const server = createServer(async (request, response) => {
    try {
      await handle(request, response, new URL(request.url, 'http://127.0.0.1'))
    } catch (error) {
      if (!response.headersSent) response.writeHead(500, { 'content-type': 'text/plain' })
      response.end(String(error))
    }
  })
  // A busy client would otherwise send on a connection that the server is just closing.
  server.keepAliveTimeout = 0
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve))
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections()
      return new Promise(resolve => server.close(resolve))
    },
  }
}

/** For a program that has to be told its port. */
export async function freePort() {
  const server = await listen(() => undefined)
  await server.close()
  return new URL(server.origin).port
}
