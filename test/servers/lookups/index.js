// Stand-ins for the look-up services, with made-up records. Each service also has 45 records named "Sample <number>".
import { text } from 'node:stream/consumers'
import { after, before, beforeEach } from 'node:test'
import { listen } from '../../../scripts/serve.js'
import { orcid } from './orcid.js'
import { reconciliation } from './reconciliation.js'
import { ror } from './ror.js'
import { skosmos } from './skosmos.js'
import { sparql } from './sparql.js'
import { wikidata } from './wikidata.js'

/** Each takes `{ path, query, method, headers, body, base }`, and gives `{ status, headers, json }` or `text`. */
const SERVICES = { ror, orcid, wikidata, skosmos, reconciliation, sparql }
const PATHS = {
  ror: 'v2/organizations',
  orcid: 'v3.0/',
  wikidata: 'w/api.php',
  skosmos: 'rest/v1/',
  reconciliation: '0.2',
  sparql: 'query',
}
const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'client-id, content-type' }

/** The `lookups` of a config, each named as its type. Without an origin, their URLs are relative. */
export const lookupsAt = (origin = '') =>
  Object.fromEntries(
    Object.entries(PATHS).map(([type, path]) => [type, { type, url: `${origin}/lookups/${type}/${path}` }]),
  )

/** `handle` answers below /lookups/, on any server. */
export function lookupServices() {
  const services = {
    requests: [],
    /** A function that may answer in place of a service, such as `() => ({ status: 503 })`. */
    intercept: undefined,

    async handle(request, response, url) {
      const { method, headers } = request
      if (method === 'OPTIONS') return response.writeHead(204, CORS).end()
      const [, , service, ...rest] = url.pathname.split('/')
      const base = `http://${headers.host}/lookups/${service}`
      const query = Object.fromEntries(url.searchParams)
      const asked = { service, path: rest.join('/'), query, method, headers, body: await text(request), base }
      asked.closed = new Promise(resolve => response.on('close', resolve))
      services.requests.push(asked)
      const answer = (await services.intercept?.(asked)) ?? SERVICES[service]?.(asked) ?? { status: 404 }
      const type = answer.json === undefined ? 'text/plain' : 'application/json'
      const cors = service === 'wikidata' && query.origin !== '*' ? {} : CORS
      response.writeHead(answer.status ?? 200, { 'content-type': type, ...cors, ...answer.headers })
      response.end(answer.text ?? JSON.stringify(answer.json))
    },
  }
  return services
}

/** The services on a port of their own, for the tests of one file. `lookups` is for the config. */
export function useLookups() {
  const services = lookupServices()
  let server
  before(async () => {
    server = await listen(services.handle)
    Object.assign(services, { origin: server.origin, lookups: lookupsAt(server.origin) })
  })
  beforeEach(() => Object.assign(services, { requests: [], intercept: undefined }))
  after(() => server.close())
  return services
}
