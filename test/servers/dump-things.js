// The dump-things service's record endpoints, for one collection, with Turtle as the format.
// `records` is the curated area. What is posted goes into the token's `incoming` area, which hides it.
import { text } from 'node:stream/consumers'
import { Parser } from 'n3'
import { PREFIXES } from '../support/turtle.js'

function pageOf(all, searchParams) {
  const [page, size] = [Number(searchParams.get('page') ?? 1), Number(searchParams.get('size') ?? 50)]
  const items = all.slice((page - 1) * size, page * size)
  return { items, total: all.length, page, size, pages: Math.ceil(all.length / size) }
}

/** Its schema has one prefix, and any name without `://` is taken for a CURIE. */
function resolve(pid) {
  if (/^[^:]*:\/\//.test(pid)) return pid
  return pid.startsWith('ex:') ? pid.replace('ex:', PREFIXES.ex) : undefined
}

export function dumpThingsServer({ token, ignoresMatching, readsIncoming = true } = {}) {
  const [records, incoming] = [new Map(), new Map()]
  const server = { records, incoming, requests: [] }
  const shown = () => new Map([...records, ...(readsIncoming ? incoming : [])])
  const json = (response, value, status = 200) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value))
  const turtle = (response, body) => response.writeHead(200, { 'content-type': 'text/turtle' }).end(body)
  const unresolved = (response, pid) => json(response, { detail: `cannot resolve CURIE '${pid}'` }, 400)

  async function save(request, response, name) {
    const body = await text(request)
    const { subject } = new Parser().parse(body).find(each => each.subject.termType === 'NamedNode')
    if (!resolve(subject.value)) return unresolved(response, subject.value)
    if (server.refuses === subject.value) return response.writeHead(500).end()
    incoming.set(subject.value, { name, turtle: body })
    turtle(response, body)
  }

  function answerForRecord({ method }, response, asked) {
    const pid = resolve(asked)
    if (!pid) return unresolved(response, asked)
    if (method === 'DELETE')
      return incoming.delete(pid) ? json(response, true) : json(response, { detail: 'Not removed' }, 404)
    return shown().has(pid) ? turtle(response, shown().get(pid).turtle) : json(response, null)
  }

  function matchingRecords(name, searchParams) {
    const matching = ignoresMatching ? '' : (searchParams.get('matching') ?? '').replaceAll('%', '').toLowerCase()
    return [...shown().values()]
      .filter(each => each.name === name && each.turtle.toLowerCase().includes(matching))
      .map(each => each.turtle)
  }

  server.handle = async (request, response, { pathname, searchParams, search }) => {
    const [, route, name] = /^\/things\/(record|records\/p|records)\/?(\w*)$/.exec(pathname)
    server.requests.push(`${request.method} ${pathname}${search}`)
    if (searchParams.get('format') !== 'ttl') return response.writeHead(400).end()
    if (request.method !== 'GET' && request.headers['x-dumpthings-token'] !== token)
      return response.writeHead(401).end('{"detail":"Invalid token"}')
    if (request.method === 'POST') return save(request, response, name)
    if (route === 'record') return answerForRecord(request, response, searchParams.get('pid'))
    const all = matchingRecords(name, searchParams)
    json(response, route === 'records' ? all : pageOf(all, searchParams))
  }
  return server
}
