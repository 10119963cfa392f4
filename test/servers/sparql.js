import { after, before, beforeEach } from 'node:test'
import { listen } from '../../scripts/serve.js'
import { createEndpoint } from '../../scripts/sparql-server.js'
import { PREFIXES, turtle } from '../support/turtle.js'
import { createRelay } from './relay.js'

export const GRAPH = 'http://example.org/graph'
const PROLOGUE = Object.entries(PREFIXES)
  .map(([name, iri]) => `PREFIX ${name}: <${iri}> `)
  .join('')

export async function startOxigraph() {
  const { handle, load } = createEndpoint()
  const server = await listen(handle)
  return { endpoint: `${server.origin}/sparql`, load, close: server.close }
}

/** A real SPARQL server for the tests of one file, emptied before each. `url` leads to it through a relay. */
export function useSparql(start = startOxigraph) {
  let [server, front] = []
  const post = async (parameters, accept = '*/*') => {
    const response = await fetch(server.endpoint, {
      method: 'POST',
      body: new URLSearchParams(parameters),
      headers: { accept },
    })
    if (!response.ok) throw new Error(await response.text())
    return response
  }
  const sparql = {
    relay: createRelay(() => server.endpoint),
    load: (body, graph = GRAPH) => server.load(turtle(body), graph),
    index: () => server.index(),
    /** What someone else does, in the same graph. */
    change: (removed, added, where = removed) =>
      post({
        update: `${PROLOGUE} WITH <${GRAPH}> ${removed && `DELETE { ${removed} }`} ${added && `INSERT { ${added} }`} WHERE { ${where} }`,
      }),
    update: update => post({ update: PROLOGUE + update }),
    /** The graph's triples, read without the library. */
    async triples() {
      const answer = await post(
        { query: `SELECT * { GRAPH <${GRAPH}> { ?s ?p ?o } }` },
        'application/sparql-results+json',
      )
      const { DataFactory } = await import('n3')
      const { namedNode, blankNode, literal, quad } = DataFactory
      const term = ({ type, value, datatype, 'xml:lang': language, 'its:dir': direction }) => {
        if (type === 'uri') return namedNode(value)
        if (type === 'bnode') return blankNode(value.replace(/\W/g, ''))
        if (type === 'triple') return quad(term(value.subject), term(value.predicate), term(value.object))
        return literal(value, language ? { language, direction } : datatype && namedNode(datatype))
      }
      return (await answer.json()).results.bindings.map(({ s, p, o }) => quad(term(s), term(p), term(o)))
    },
  }
  before(async () => {
    ;[server, front] = [await start(), await listen(sparql.relay.handle)]
    sparql.url = `${front.origin}/sparql`
  })
  beforeEach(async () => {
    sparql.relay.reset()
    await sparql.update(start === startOxigraph ? 'CLEAR ALL' : `CLEAR SILENT GRAPH <${GRAPH}>`)
  })
  after(() => Promise.all([server.close(), front.close()]))
  return sparql
}
