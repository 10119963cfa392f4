// Large, so only ever imported lazily.
import { QueryEngine } from '@comunica/query-sparql-rdfjs-lite'
import { xsd } from '../rdf/namespaces.js'
import { factory, literal, type Quad, type Term } from '../rdf/terms.js'
import type { Graph, Slot } from './graph.js'
import type { Solutions } from './solutions.js'

const engine = new QueryEngine()

/** SPARQL functions by their IRIs. */
export type Functions = Record<string, (args: Term[]) => Promise<Term>>

function contextFor(graph: Graph, functions: Functions) {
  const source = {
    match: (...pattern: Slot[]): Quad[] =>
      graph.quads(...pattern.map(term => (!term || term.termType === 'Variable' ? null : ownTerm(term)))),
  }
  const extensionFunctions = Object.entries(functions).map(([iri, call]) => [
    iri,
    async (args: Term[]) => engineTerm(await call(args.map(ownTerm))),
  ])
  return {
    sources: [source as never] as [never],
    unionDefaultGraph: true,
    extensionFunctions: Object.fromEntries(extensionFunctions),
  }
}

/** Runs a SELECT or an ASK, given as text or as algebra. It never changes the graph. */
export async function select(graph: Graph, query: string | object, functions: Functions = {}): Promise<Solutions> {
  const result = await engine.query(query as string, { ...contextFor(graph, functions), readOnly: true })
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

/** A term of the graph as a query must have it, to compare equal to what the engine finds there. */
export function engineTerm(term: Term): Term {
  return term.termType === 'BlankNode' ? factory.blankNode(`bc_0_${term.value}`) : term
}
