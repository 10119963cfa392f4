// A SPARQL endpoint in memory, for the demo and the tests.
import { text } from 'node:stream/consumers'
import oxigraph from 'oxigraph'

export function createEndpoint() {
  const store = new oxigraph.Store()
  return {
    store,
    load: (rdf, graph) =>
      store.load(rdf, { format: 'application/trig', ...(graph && { to_graph_name: oxigraph.namedNode(graph) }) }),

    async handle(request, response, url) {
      const { origin, host } = request.headers
      // Any page on the web can make a browser post to loopback.
      if (origin && origin !== `http://${host}`) return response.writeHead(403).end()
      const isPost = request.method === 'POST'
      const parameters = isPost ? new URLSearchParams(await text(request)) : url.searchParams
      const graph = parameters.get('default-graph-uri')
      try {
        if (isPost && parameters.has('update')) {
          store.update(parameters.get('update'))
          return response.writeHead(204).end()
        }
        const wantsTriples = request.headers.accept === 'application/n-triples'
        const type = wantsTriples ? 'application/n-triples' : 'application/sparql-results+json'
        const answer = store.query(parameters.get('query') ?? '', {
          results_format: type,
          ...(graph && { default_graph: oxigraph.namedNode(graph) }),
        })
        response.writeHead(200, { 'content-type': type }).end(answer)
      } catch (error) {
        response.writeHead(400, { 'content-type': 'text/plain' }).end(error.message)
      }
    },
  }
}
