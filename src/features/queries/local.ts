// Queries and updates on the graph in the page. They may come from strangers, so only the page can let one reach out.
import { toAst } from '@traqula/algebra-sparql-1-2'
import { Generator } from '@traqula/generator-sparql-1-2'
import { instantiate, operationsIn, parseSparql, type Operation } from '../../foundations/graph/sparql-algebra.js'
import { adding, type Changeset } from '../../foundations/graph/changeset.js'
import { GraphView, type Graph } from '../../foundations/graph/graph.js'
import { Overlay } from '../../foundations/graph/overlay.js'
import type { Solution, Solutions } from '../../foundations/graph/solutions.js'
import { select } from '../../foundations/graph/sparql-engine.js'
import { encodeForbidden } from '../../foundations/rdf/iris.js'
import {
  blankNode,
  defaultGraph,
  distinct,
  factory,
  freshLabel,
  includesTerm,
  isBlank,
  isNamed,
  isTerm,
  mapTerms,
  namedNode,
  quad,
  type Quad,
  type Term,
} from '../../foundations/rdf/terms.js'
import { BLANK_NODE_IRI } from '../../foundations/templates/sparql.js'
import { messageOf } from '../../foundations/util/errors.js'
import { loadSources } from '../../store/sources/load.js'
import type { Store } from '../../store/store.js'
import { DEFAULT_GRAPH } from './shape-variables.js'

function requireAllowed(store: Store, keyword: 'service' | 'load'): void {
  if (!store.allow.includes(keyword))
    throw new Error(
      `it uses ${keyword.toUpperCase()}, which the page does not allow. It can, with allow="${keyword}" on <rdf-store>`,
    )
}

/** Replaces each SERVICE by the rows that its server answers with. */
async function inlineServices(store: Store, root: Operation, signal?: AbortSignal): Promise<void> {
  for (const service of [...operationsIn(root)].filter(each => each.type === 'service')) {
    requireAllowed(store, 'service')
    const [ask] = store.plugins.parts('askService')
    const { name: endpoint } = service
    if (!isNamed(endpoint)) throw new Error('SERVICE needs the IRI of an endpoint')
    const terms = [...operationsIn(service.input)]
      .flatMap(each => Object.values(each))
      .filter(isTerm)
      .filter(each => each.termType === 'Variable')
    const query = new Generator().generate(
      toAst({ type: 'project', input: service.input, variables: distinct(terms) } as never),
    )
    const { variables, rows } = await ask(store, endpoint.value, query, signal).catch(error => {
      if (service.silent) return { variables: [], rows: [{}] }
      throw new Error(`the SERVICE ${endpoint.value} failed: ${messageOf(error)}`)
    })
    Object.assign(service, {
      type: 'values',
      input: undefined,
      variables: variables.map(name => factory.variable!(name)),
      bindings: rows,
    })
  }
}

const toBlank = (term: Term): Term =>
  isNamed(term) && term.value.startsWith(BLANK_NODE_IRI)
    ? blankNode(decodeURIComponent(term.value.slice(BLANK_NODE_IRI.length)))
    : term

/** The graph with those of its blank nodes that a query names shown under those names. */
function withNamedBlanks(graph: Graph, text: string): Graph {
  if (!text.includes(BLANK_NODE_IRI)) return graph
  const toName = (term: Term): Term =>
    isBlank(term) && text.includes(`${BLANK_NODE_IRI}${encodeForbidden(term.value)}>`)
      ? namedNode(BLANK_NODE_IRI + encodeForbidden(term.value))
      : term
  return new GraphView((...pattern) =>
    graph.quads(...pattern.map(term => term && toBlank(term))).map(each => mapTerms(each, toName)),
  )
}

const restored = (row: Solution): Solution =>
  Object.fromEntries(Object.entries(row).map(([name, term]) => [name, term && toBlank(term)]))

export async function selectLocally(
  store: Store,
  graph: Graph,
  query: string,
  signal?: AbortSignal,
): Promise<Solutions> {
  const operation = parseSparql(query)
  if ([...operationsIn(operation)].some(each => each.type === 'load')) requireAllowed(store, 'load')
  await inlineServices(store, operation, signal)
  const { variables, rows } = await select(withNamedBlanks(graph, query), operation)
  return { variables, rows: rows.map(restored) }
}

const filled = (template: Quad[], row: Solution): Quad[] =>
  instantiate(template, row, freshLabel()).map(each => mapTerms(each, toBlank))

async function effectOf(store: Store, graph: Graph, update: Operation, text: string, into: Term): Promise<Changeset> {
  if (update.type === 'nop') return adding([])
  if (update.type === 'load') {
    requireAllowed(store, 'load')
    const loading = loadSources([{ url: update.source!.value }], {
      http: store.http,
      limits: store.limits,
      anonymous: true,
    })
    const quads = await loading.then(
      ({ dataset }) => dataset.quads(),
      error => (update.silent ? [] : Promise.reject(error)),
    )
    return adding(quads.map(each => quad(each.subject, each.predicate, each.object, update.destination ?? into)))
  }
  if (update.type !== 'deleteinsert')
    throw new Error(`it uses ${update.type.toUpperCase()}. Only INSERT, DELETE and LOAD can join a changeset`)
  await inlineServices(store, update)
  const rows = update.where ? (await select(withNamedBlanks(graph, text), update.where)).rows : [{}]
  // All graphs are read as the default graph, so a triple without a graph is removed wherever it is.
  const removed = rows
    .flatMap(row => filled(update.delete ?? [], row))
    .flatMap(each => graph.quads(each.subject, each.predicate, each.object, each.graph.value ? each.graph : null))
  const added = rows
    .flatMap(row => filled(update.insert ?? [], row))
    .map(each => (each.graph.value ? each : quad(each.subject, each.predicate, each.object, into)))
  return { removed, added }
}

/** What an update would change in a graph, which stays as it is. New triples without a graph go into `into`. */
export async function changesOfUpdate(store: Store, graph: Graph, text: string, into: Term): Promise<Changeset> {
  const operation = parseSparql(text)
  // An endpoint's chosen graph is the default graph here.
  const chosen = store.definitions.config.endpoint_graph
  const unnamed = [DEFAULT_GRAPH, ...(chosen ? [store.definitions.resolve(chosen)] : [])]
  for (const each of operationsIn(operation)) if (includesTerm(unnamed, each.graph)) each.graph = defaultGraph
  const after = new Overlay(graph)
  for (const update of operation.updates ?? [operation]) after.apply(await effectOf(store, after, update, text, into))
  return after.changes
}
