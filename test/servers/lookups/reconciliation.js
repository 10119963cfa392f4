// Three reconciliation services: at /0.1 one without suggestions, at /0.2 one with them, and at /1.0 the draft.
import { fold, samples } from './records.js'

const PLACE = [{ id: 'Place', name: 'Place' }]
const ENTITIES = [
  { id: 'p1', name: 'Fenwick', description: 'Village on the marsh', type: PLACE },
  { id: 's1', name: 'Fenwick', type: [{ id: 'Ship', name: 'Ship' }] },
  ...samples((name, number) => ({ id: `n${number}`, name, type: PLACE })),
]

const MANIFESTS = {
  0.1: () => ({
    identifierSpace: 'http://example.org/about#identifiers',
    view: { url: 'http://example.org/id/{{id}}' },
  }),
  0.2: base => ({
    versions: ['0.1', '0.2'],
    identifierSpace: 'http://example.org/id/',
    view: { url: 'http://example.org/page/{{id}}' },
    suggest: { entity: { service_url: base, service_path: '/0.2/suggest/entity' } },
  }),
  '1.0': () => ({ versions: ['1.0-draft'], view: { url: 'http://example.org/id/{id}' }, suggest: { entity: true } }),
}

function candidates(text, type, limit = 10) {
  const named = ENTITIES.filter(each => each.id === text || fold(each.name).includes(fold(text)))
  const typed = named.filter(each => !type || each.type[0].id === type)
  return typed.slice(0, limit).map(each => ({ ...each, score: 50, match: false }))
}

function suggest({ prefix, cursor = 0 }) {
  const found = ENTITIES.filter(each => each.id === prefix || fold(each.name).startsWith(fold(prefix)))
  const page = found.slice(Number(cursor)).slice(0, 10)
  return { json: { result: page.map(({ type, ...entity }) => ({ ...entity, notable: type })) } }
}

export function reconciliation({ path, query, method, headers, body, base }) {
  const [, version, route] = /^(0\.1|0\.2|1\.0)\/?(.*)/.exec(path) ?? []
  if (!version) return { status: 404 }
  if (route === 'suggest/entity' && version !== '0.1') return suggest(query)
  if (method === 'GET' && !route) return { json: { name: 'Gazetteer', ...MANIFESTS[version](base) } }
  if (version === '1.0') {
    if (route !== 'match' || headers['content-type'] !== 'application/json') return { status: 400 }
    const results = JSON.parse(body).queries.map(({ conditions, type, limit }) => ({
      candidates: candidates(conditions[0].propertyValue, type, limit),
    }))
    return { json: { results } }
  }
  const queries = Object.entries(JSON.parse(new URLSearchParams(body).get('queries')))
  const answers = queries.map(([key, { query, type, limit }]) => [key, { result: candidates(query, type, limit) }])
  return { json: Object.fromEntries(answers) }
}
