import { Dataset } from '../../../foundations/graph/dataset.js'
import { pointer } from '../../../foundations/graph/pointer.js'
import { listQuads } from '../../../foundations/graph/list-quads.js'
import { writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { dash, rdf, sh, xsd } from '../../../foundations/rdf/namespaces.js'
import { unionOf } from '../../../foundations/rdf/sparql-text.js'
import {
  blankNode,
  distinct,
  isBlank,
  isLiteral,
  isNamed,
  literal,
  namedNode,
  quad,
  type Quad,
  type Term,
} from '../../../foundations/rdf/terms.js'
import { groupBy, inBatches } from '../../../foundations/util/collections.js'
import { describeRecords } from './describing.js'
import type { Endpoint } from './endpoint.js'

const MOST_CLASSES = 100
const RECORDS_PER_CLASS = 20
const MOST_LINKED = 500
const DEEPEST_NESTING = 3
/** The server's own bookkeeping, and vocabularies, which are not records. */
const BUILT_IN =
  '^http://(www\\\\.openlinksw\\\\.com/|' +
  'www\\\\.w3\\\\.org/(ns/(shacl|sparql-service-description|ldp)#|1999/|2000/01/|2002/07/))|' +
  '^https://described\\\\.at/'

/** What a value asks of its property shape. */
function kindOf(sample: Dataset, value: Term): [Term, Term] {
  if (isLiteral(value)) return [sh.datatype, value.datatype]
  const type = isNamed(value) && sample.object(value, rdf.type)
  return type ? [sh.class, type] : [sh.nodeKind, isBlank(value) ? sh.BlankNode : sh.IRI]
}

function propertyShape(sample: Dataset, shape: Term, uses: Quad[], depth: number): Quad[] {
  const kinds = [...new Map(uses.map(each => kindOf(sample, each.object)).map(kind => [kind[1].value, kind])).values()]
  // A sample cannot know what is allowed, so what it suggests only ever warns.
  const hints = [quad(shape, sh.path, uses[0].predicate), quad(shape, sh.severity, sh.Warning)]
  if (distinct(uses.map(each => each.subject)).length === uses.length && uses.length > 1)
    hints.push(quad(shape, sh.maxCount, literal('1', xsd.integer)))
  const values = uses.map(each => each.object)
  // A list's field shows its members, which need not be of the kind that its cells are.
  if (values.some(value => sample.object(value, rdf.first))) return [...hints, quad(shape, sh.node, dash.ListShape)]
  if (depth < DEEPEST_NESTING && values.every(isBlank)) {
    const nested = blankNode()
    const types = distinct(pointer(sample, ...values).out(rdf.type).terms)
    hints.push(quad(shape, sh.node, nested), ...propertyShapes(sample, nested, values, depth + 1))
    if (types.length === 1) hints.push(quad(shape, sh.class, types[0]))
  }
  if (kinds.length === 1) return [...hints, quad(shape, ...kinds[0])]
  const branches = kinds.map(kind => quad(blankNode(), ...kind))
  const list = listQuads(branches.map(branch => branch.subject))
  return [...hints, quad(shape, sh.or, list[0].subject), ...list, ...branches]
}

export function propertyShapes(sample: Dataset, shape: Term, nodes: Term[], depth: number = 0): Quad[] {
  const uses = nodes.flatMap(node => sample.quads(node)).filter(each => !each.predicate.equals(rdf.type))
  return [...groupBy(uses, each => each.predicate.value).values()].flatMap(group => {
    const property = blankNode()
    return [quad(shape, sh.property, property), ...propertyShape(sample, property, group, depth)]
  })
}

/** A node shape for each class, from a few of its records. More records do not make more requests. */
export async function inferShapes(endpoint: Endpoint, signal: AbortSignal): Promise<Quad[]> {
  const column = async (query: string): Promise<Term[]> => {
    const { rows, variables } = await endpoint.select(query, signal)
    return rows.map(row => row[variables[0]]).filter(isNamed)
  }
  const used = `SELECT DISTINCT ?type { ${endpoint.scoped('?record a ?type')} }`
  const types = `{ ${used} } FILTER(!REGEX(STR(?type), "${BUILT_IN}"))`
  const classes = await column(`SELECT ?type { ${types} } LIMIT ${MOST_CLASSES}`)
  if (!classes.length) {
    const itsGraph = endpoint.graph ? `its graph ${endpoint.graph.value} ` : ''
    throw new Error(`it declares no shapes, and ${itsGraph}has no typed records to infer them from`)
  }
  const sample = new Dataset()
  const add = async (records: Term[]): Promise<void> => {
    for (const each of await describeRecords(endpoint, distinct(records), signal)) sample.add(each)
  }
  const some = (type: Term): string => {
    const records = endpoint.scoped(`?record a ${writeTerm(type)} FILTER(isIRI(?record))`)
    return `SELECT DISTINCT ?record { ${records} } LIMIT ${RECORDS_PER_CLASS}`
  }
  for (const batch of inBatches(classes, 20)) await add(await column(`SELECT ?record { ${unionOf(batch.map(some))} }`))
  const linked = sample
    .quads()
    .filter(({ predicate, object }) => isNamed(object) && !predicate.equals(rdf.type) && !sample.describes(object))
  await add(distinct(linked.map(each => each.object)).slice(0, MOST_LINKED))
  return classes.flatMap(type => {
    const shape = namedNode(`urn:shacl-elements:inferred:${type.value}`)
    const properties = propertyShapes(sample, shape, sample.subjects(rdf.type, type))
    return [quad(shape, rdf.type, sh.NodeShape), quad(shape, sh.targetClass, type), ...properties]
  })
}
