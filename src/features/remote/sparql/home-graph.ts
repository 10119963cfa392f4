// Where the default graph is the union of the named ones, as it may be in Jena, a triple that is put into it is never seen again.
import type { Changeset } from '../../../foundations/graph/changeset.js'
import { writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { rdf } from '../../../foundations/rdf/namespaces.js'
import { distinct, isNamed, type Term } from '../../../foundations/rdf/terms.js'
import { groupBy, maxBy } from '../../../foundations/util/collections.js'
import type { Endpoint } from './endpoint.js'

const SAMPLE_SIZE = 20

/** For some triples of the default graph: the named graph that each is in too, if any. */
async function graphsOfSample(endpoint: Endpoint, pattern: string): Promise<(Term | undefined)[]> {
  const sample = `{ SELECT * { ${pattern} FILTER(isIRI(?s)) } LIMIT ${SAMPLE_SIZE} }`
  const { rows } = await endpoint.select(`SELECT ?graph { ${sample} OPTIONAL { GRAPH ?graph { ${pattern} } } }`)
  return rows.map(row => row.graph)
}

/** The graph for new triples that name none: that of the other records of their class. Undefined for a real default graph. */
export async function homeGraphFor(endpoint: Endpoint, { added }: Changeset): Promise<Term | undefined> {
  const homeless = added.filter(each => !each.graph.value)
  if (endpoint.graph || !homeless.length) return endpoint.graph
  const type = homeless.find(each => each.predicate.equals(rdf.type) && isNamed(each.object))?.object
  const ofItsClass = type ? await graphsOfSample(endpoint, `?s a ${writeTerm(type)} .`) : []
  const graphs = ofItsClass.length ? ofItsClass : await graphsOfSample(endpoint, '?s ?p ?o .')
  if (!graphs.length || graphs.includes(undefined)) return undefined
  const named = graphs as Term[]
  if (ofItsClass.length || distinct(named).length === 1)
    return maxBy([...groupBy(named, graph => graph.value).values()], uses => uses.length)![0]
  throw new Error(
    'this server keeps its data in several named graphs. Say which one takes new records, with the graph attribute',
  )
}
