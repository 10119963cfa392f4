// An API on hydra-box: a shelf whose link to its records takes only a POST, and records that take a GET and a PUT.
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { DataFactory, Parser, Store } from 'n3'
import { listen } from '../../../scripts/serve.js'
import { PREFIXES, turtle } from '../../support/turtle.js'
import { installFromNpm } from '../programs.js'

const { namedNode, quad } = DataFactory
const install = () => installFromNpm('hydra-box', { 'hydra-box': '0.6.6', express: '^4.21.0' })

const operation = (method, expects = '') =>
  `[ hydra:method "${method}" ; ${expects && `hydra:expects ${expects} ;`} code:implementedBy [ a ex:Handler ] ]`
const DOCUMENTATION =
  turtle(`@prefix hydra: <http://www.w3.org/ns/hydra/core#> . @prefix code: <https://code.described.at/> .
  ex:Shelf a hydra:Class ; hydra:supportedOperation ${operation('GET')} ; hydra:supportedProperty [ hydra:property ex:records ] .
  ex:records a hydra:Link ; hydra:supportedOperation ${operation('POST', 'ex:Record')} .
  ex:Record a hydra:Class ; hydra:supportedOperation ${operation('GET')}, ${operation('PUT', 'ex:Record')} ;
    hydra:supportedProperty [ hydra:property ex:title ; hydra:title "Title" ] .`)

function handlerFor(store) {
  let count = 0
  const put = (term, quads) => {
    store.removeQuads(store.getQuads(null, null, null, term))
    for (const { predicate, object } of quads) store.add(quad(term, predicate, object, term))
  }
  return async (request, response) => {
    const { term } = request.hydra
    if (request.method === 'GET') return response.dataset(await request.hydra.resource.dataset())
    const target = request.method === 'POST' ? namedNode(`${term.value}/${++count}`) : term
    put(target, await request.dataset())
    response
      .status(request.method === 'POST' ? 201 : 204)
      .location(target.value)
      .end()
  }
}

export const hydraBox = {
  install,
  async start(proxy) {
    const folder = install()
    const require = createRequire(join(folder, 'package.json'))
    const store = new Store(
      new Parser({ baseIRI: proxy.origin }).parse(
        turtle('</shelf> { </shelf> a ex:Shelf ; ex:records </shelf/records> }'),
      ),
    )
    writeFileSync(join(folder, 'api.ttl'), DOCUMENTATION)
    const api = require('hydra-box/Api').fromFile(join(folder, 'api.ttl'), { path: '/api' })
    const handler = handlerFor(store)
    api.loaderRegistry.registerNodeLoader(`${PREFIXES.ex}Handler`, () => handler)
    const app = require('express')().set('env', 'test').use(require('hydra-box/middleware')(api, { store }))
    const server = await listen((request, response) => app(request, response))
    proxy.target = server.origin
    return server
  },
}
