// The part of git-annex's "P2P protocol over HTTP" that storing and fetching a file need.
import { createHash } from 'node:crypto'
import { buffer } from 'node:stream/consumers'

export function gitAnnex({ uuid, token }) {
  const objects = new Map()

  async function handle(request, response, { pathname, searchParams }) {
    if (request.method === 'OPTIONS') return response.writeHead(405).end()
    const [, , repository, version, action] = pathname.split('/')
    if (repository !== uuid) return response.writeHead(404).end()
    if (version === 'key') return response.writeHead(objects.has(action) ? 200 : 404).end(objects.get(action))
    if (version > (handle.newestVersion ?? 'v4')) return response.writeHead(400).end('bad version')
    if (!request.headers.authorization)
      return response.writeHead(401, { 'www-authenticate': 'Basic realm="git-annex"' }).end()
    if (request.headers.authorization !== `Basic ${btoa(`${token}:`)}`) return response.writeHead(403).end()
    if (!/^v[0-4]$/.test(version) || action !== 'put') return response.writeHead(400).end()
    return put(request, response, searchParams)
  }

  async function put(request, response, searchParams) {
    const key = searchParams.get('key')
    const length = request.headers['x-git-annex-data-length']
    const isWellFormed = request.method === 'POST' && key && length && searchParams.has('clientuuid')
    if (!isWellFormed || request.headers['content-type'] !== 'application/octet-stream')
      return response.writeHead(400).end()

    const content = await buffer(request)
    const expected = `SHA256E-s${content.length}--${createHash('sha256').update(content).digest('hex')}`
    const stored = !handle.isFull && Number(length) === content.length && key.startsWith(expected)
    if (stored) objects.set(key, content)
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ stored, plusuuids: [] }))
  }
  return handle
}
