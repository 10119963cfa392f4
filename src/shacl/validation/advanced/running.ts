// Runs the queries in shapes. It brings the engine, so it is only ever imported lazily.
import { GraphView, type Graph } from '../../../foundations/graph/graph.js'
import type { Solution } from '../../../foundations/graph/solutions.js'
import { instantiate, operationsIn, parseSparql, type Operation } from '../../../foundations/graph/sparql-algebra.js'
import { select } from '../../../foundations/graph/sparql-engine.js'
import { rdfs } from '../../../foundations/rdf/namespaces.js'
import { freshLabel, isBlank, namedNode, quad, sameTerm, termKey, type Quad } from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import type { ShapesGraph } from '../../shapes/shapes-graph.js'
import { callBody } from './body-calls.js'
import { objectionTo, preBind } from './pre-binding.js'
import { DeclaredCalls } from './declared-calls.js'
import type { Answer, Asking, Bindings, Query } from './queries.js'

const SHAPES_GRAPH = namedNode('urn:shacl-elements:shapes')
const DEEPEST_CALL = 30
const QUERIES = ['project', 'distinct', 'reduced', 'slice', 'ask', 'construct']

const parsed = new WeakMap<Query, Operation>()
const stems = new WeakMap<Query, Map<string, string>>()

function parse({ text }: Query): Operation {
  const root = parseSparql(text)
  const types = new Set(Array.from(operationsIn(root), each => each.type))
  if (types.has('service')) throw new Error('SHACL forbids SERVICE')
  if (!QUERIES.includes(root.type)) throw new Error('it must be a SELECT, an ASK or a CONSTRUCT, without FROM')
  return root
}

/** The data with the class hierarchy, as sh:class sees it. The shapes are there only for who names their graph. */
function datasetFor(data: Graph, shapes: ShapesGraph): Graph {
  return new GraphView((subject, predicate, object, graph) => {
    if (SHAPES_GRAPH.equals(graph))
      return shapes.graph
        .quads(subject, predicate, object)
        .map(each => quad(each.subject, each.predicate, each.object, SHAPES_GRAPH))
    const own = data.quads(subject, predicate, object, graph)
    if (!rdfs.subClassOf.equals(predicate)) return own
    const isNew = (each: Quad): boolean => !data.quads(each.subject, predicate, each.object).length
    return [...own, ...shapes.background.quads(subject, predicate, object, graph).filter(isNew)]
  })
}

/** One solution makes the same blank nodes each time, so that running a rule again adds nothing. */
function construct(query: Query, template: Quad[], row: Solution): Quad[] {
  const key = JSON.stringify(
    Object.entries(row)
      .map(([name, term]) => [name, term && termKey(term)])
      .sort(),
  )
  const known = cached(stems, query, () => new Map<string, string>())
  const makesNodes = template.some(each => [each.subject, each.object].some(isBlank))
  return instantiate(template, row, makesNodes ? cached(known, key, freshLabel) : '')
}

/** Binding a variable early gives the same rows as picking them afterwards, where plain patterns bind it. */
function canNarrow(root: Operation, names: string[]): boolean {
  const mayDiffer = [...operationsIn(root)].some(each => ['slice', 'group', 'leftjoin', 'union'].includes(each.type))
  return !mayDiffer && !objectionTo(root, names)
}

export async function runQuery(
  data: Graph,
  query: Query,
  bound: Bindings,
  { wanted = {}, depth = 0 }: Asking,
): Promise<Answer> {
  if (depth > DEEPEST_CALL) throw new Error(`functions call each other more than ${DEEPEST_CALL} deep`)
  const { shape, text } = query
  const root = cached(parsed, query, () => parse(query))
  const objection = objectionTo(root, Object.keys(bound))
  if (objection) throw new Error(objection)
  const narrowing = canNarrow(root, Object.keys(wanted)) ? wanted : {}
  const given = { shapesGraph: SHAPES_GRAPH, currentShape: shape.term, ...bound, ...narrowing }
  const mentioned = Object.entries(given).filter(([name]) => text.includes(`$${name}`) || text.includes(`?${name}`))
  const operation = preBind(root.template ? root.input! : root, Object.fromEntries(mentioned))
  const calls = new DeclaredCalls(shape.shapes, {
    query: (inner, args) => runQuery(data, inner, args, { depth: depth + 1 }),
    body: (declaration, args) => callBody(data, declaration, args, depth + 1),
  })
  const prepared = calls.prepare(operation)
  const { variables, rows: all } = await select(datasetFor(data, shape.shapes), prepared, calls.functions)
  if (calls.faults.length) throw calls.faults[0]
  const rows = all.filter(row => Object.entries(wanted).every(([name, term]) => sameTerm(row[name], term)))
  const quads = root.template ? rows.flatMap(row => construct(query, root.template!, { ...bound, ...row })) : []
  return { variables, rows, quads }
}
