// Large, so only ever imported lazily.
import { QueryEngine } from '@comunica/query-sparql-rdfjs-lite'
import { BindingsFactory } from '@comunica/utils-bindings-factory'
import { xsd } from '../rdf/namespaces.js'
import { factory, literal, type Quad, type Term } from '../rdf/terms.js'
import type { Graph, Slot } from './graph.js'
import type { Solutions } from './solutions.js'

const engine = new QueryEngine()
const bindingsFactory = new BindingsFactory(factory as never)

function contextFor(graph: Graph, bound: Record<string, Term>) {
  const source = {
    match: (...pattern: Slot[]): Quad[] =>
      graph.quads(...pattern.map(term => (term?.termType === 'Variable' ? null : term))),
  }
  return {
    sources: [source as never] as [never],
    unionDefaultGraph: true,
    initialBindings: bindingsFactory.fromRecord(bound),
  }
}

/** Runs a SELECT or an ASK, given as text or as algebra. It never changes the graph. */
export async function select(
  graph: Graph,
  query: string | object,
  bound: Record<string, Term> = {},
): Promise<Solutions> {
  const result = await engine.query(query as string, { ...contextFor(graph, bound), readOnly: true })
  if (result.resultType === 'boolean') {
    return { variables: ['answer'], rows: (await result.execute()) ? [{ answer: literal('true', xsd.boolean) }] : [] }
  }
  if (result.resultType !== 'bindings') throw new Error('The query must be a SELECT or an ASK')
  const [solutions, metadata] = await Promise.all([
    result.execute().then(stream => stream.toArray()),
    result.metadata(),
  ])
  return {
    variables: metadata.variables.map(variable => variable.value),
    rows: solutions.map(solution =>
      Object.fromEntries([...solution].map(([name, term]) => [name.value, ownTerm(term)])),
    ),
  }
}

/** Comunica puts the number of the source before each blank node's label. */
function ownTerm(term: Term): Term {
  return term.termType === 'BlankNode' ? factory.blankNode(term.value.replace(/^bc_\d+_/, '')) : term
}
