import type { Solutions } from '../../../foundations/graph/solutions.js'
import { writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { resolveResource } from '../../../foundations/rdf/iris.js'
import { rdfs } from '../../../foundations/rdf/namespaces.js'
import { unionOf } from '../../../foundations/rdf/sparql-text.js'
import { quad, type Quad } from '../../../foundations/rdf/terms.js'
import type { Backend } from '../../../store/backend.js'
import type { Config } from '../../../store/config/config.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import type { Store } from '../../../store/store.js'
import { Client } from '../client.js'
import { anyAnnotation } from './annotations.js'
import { describeRecords } from './describing.js'
import { Endpoint } from './endpoint.js'
import { describeSources } from './link-sources.js'
import { countInstances, Searcher } from './searching.js'
import { submitUpdate } from './updating.js'

const MOST_SUBCLASS_LINKS = 10_000

/** The same request tells whether there are annotations. */
async function readHierarchy(endpoint: Endpoint, signal: AbortSignal): Promise<Quad[]> {
  const links = endpoint.scoped(`?class ${writeTerm(rdfs.subClassOf)} ?parent FILTER(isIRI(?class) && isIRI(?parent))`)
  const { rows } = await endpoint.select(
    `SELECT DISTINCT ?class ?parent ?triple { ${unionOf([anyAnnotation(endpoint), links])} } LIMIT ${MOST_SUBCLASS_LINKS}`,
    signal,
  )
  endpoint.lookForAnnotations(rows.map(row => row.triple))
  return rows.flatMap(row => (row.class ? quad(row.class, rdfs.subClassOf, row.parent!) : []))
}

export function sparqlBackend(
  { endpoint: url, update_endpoint: updateUrl, endpoint_graph: graphName, full_text: index, prefixes = {} }: Config,
  store: Store,
): Backend {
  if (!url) throw new Error('no endpoint is given')
  const graph = graphName ? resolveResource(graphName, prefixes) : undefined
  const endpoint = new Endpoint(new Client(store, [url, updateUrl]), absoluteUrl(url), graph, updateUrl)
  const searcher = new Searcher(endpoint, message => store.warn(message), index)
  const onCut = (): void => store.warn('A record has very many links to it. Only some of them were fetched')
  return {
    classes: signal => readHierarchy(endpoint, signal),
    shapes: async signal => (await import('./discovery.js')).discoverShapes(endpoint, signal),
    describe: (records, signal) => describeRecords(endpoint, records, signal),
    describeSources: (links, signal) => describeSources(endpoint, links, signal, onCut),
    search: query => searcher.search(query),
    count: (groups, signal) => countInstances(endpoint, groups, signal),
    select: (query, signal) => endpoint.select(query, signal),
    submit: (changes, submission) => submitUpdate(endpoint, changes, submission),
    scoped: pattern => endpoint.scoped(pattern),
  }
}

export const askService = (store: Store, url: string, query: string, signal?: AbortSignal): Promise<Solutions> =>
  new Endpoint(new Client(store), url).select(query, signal)
