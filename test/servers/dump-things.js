// The dump-things service's record endpoints, for one collection, with Turtle as the format.
import { text } from 'node:stream/consumers'
import { Parser } from 'n3'
import { PREFIXES } from '../support/turtle.js'

function pageOf(all, searchParams) {
  const [page, size] = [Number(searchParams.get('page') ?? 1), Number(searchParams.get('size') ?? 50)]
  const items = all.slice((page - 1) * size, page * size)
  return { items, total: all.length, page, size, pages: Math.ceil(all.length / size) }
}

export function dumpThingsServer({ token, ignoresMatching }) {
  const records = new Map()
  const server = { records, requests: [] }
  const json = (response, value) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(value))
  async function save(request, response, name) {
    const turtle = await text(request)
    const { subject } = new Parser().parse(turtle).find(each => each.subject.termType === 'NamedNode')
    if (server.refuses === subject.value) return response.writeHead(500).end()
    records.set(subject.value, { name, turtle })
    json(response, [turtle])
  }

  function matchingRecords(name, searchParams) {
    const matching = ignoresMatching ? '' : (searchParams.get('matching') ?? '').replaceAll('%', '').toLowerCase()
    return [...records.values()]
      .filter(each => each.name === name && each.turtle.toLowerCase().includes(matching))
      .map(each => each.turtle)
  }

  server.handle = async (request, response, { pathname, searchParams, search }) => {
    const [, route, name] = /^\/things\/(record|records\/p|records)\/?(\w*)$/.exec(pathname)
    const pid = searchParams.get('pid')?.replace('ex:', PREFIXES.ex)
    server.requests.push(`${request.method} ${pathname}${search}`)
    if (searchParams.get('format') !== 'ttl') return response.writeHead(400).end()
    if (request.method !== 'GET' && request.headers['x-dumpthings-token'] !== token)
      return response.writeHead(401).end('{"detail":"Invalid token"}')
    if (request.method === 'DELETE') return json(response, records.delete(pid))
    if (request.method === 'POST') return save(request, response, name)
    if (route === 'record')
      return records.has(pid)
        ? response.writeHead(200, { 'content-type': 'text/turtle' }).end(records.get(pid).turtle)
        : json(response, null)
    const all = matchingRecords(name, searchParams)
    json(response, route === 'records' ? all : pageOf(all, searchParams))
  }
  return server
}
