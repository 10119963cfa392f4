import { relocate } from '../../graph/blank-nodes.js'
import { compose, isEmpty, touchedQuads, type Changeset } from '../../graph/changeset.js'
import { Dataset } from '../../graph/dataset.js'
import { GraphView, union, type Graph } from '../../graph/graph.js'
import { preview } from '../../graph/overlay.js'
import { agreeAt, changesByPlace, type ChangedPlace } from '../../graph/places.js'
import { describe } from '../../graph/records.js'
import { writeQuadBlock, writeSparqlUpdate } from '../../graph/sparql-update.js'
import { groupBy } from '../../rdf/collections.js'
import { quoteText, writeTerm } from '../../rdf/formats/n-quads.js'
import { xsd } from '../../rdf/namespaces.js'
import {
  distinct,
  factory,
  includesTerm,
  isBlank,
  isLiteral,
  isNamed,
  mapTerms,
  quad,
  termKey,
  type Quad,
  type Term,
} from '../../rdf/terms.js'
import { OutdatedError, type Submission } from '../../store/backend.js'
import { describeRecords } from './describing.js'
import { lastingName, type Endpoint } from './endpoint.js'

/** Matches only while a pattern has as many solutions as expected. Counting keeps the query small for any number of triples. */
function expecting(count: number, variables: string, rows: string[], graph: Term, name: string): string {
  if (!rows.length) return ''
  const pattern = `VALUES (${variables}) { ${rows.map(row => `(${row})`).join(' ')} } ${graph.value ? `GRAPH ${writeTerm(graph)} ` : ''}{ ?s ?p ?o }`
  return `  { SELECT (COUNT(*) AS ?${name}) { ${pattern} } }\n  FILTER(?${name} = ${count})\n`
}

/** Holds while the touched properties have no new values, and the values to remove are still there. */
function guardFor(changes: Changeset, before: Graph): string {
  const write = (...terms: Term[]): string => terms.map(term => writeTerm(term)).join(' ')
  const named = touchedQuads(changes).filter(each => isNamed(each.subject))
  return Array.from(groupBy(named, each => termKey(each.graph)).values(), (quads, index) => {
    const { graph } = quads[0]
    const slots = groupBy(quads, each => write(each.subject, each.predicate))
    const values = [...slots.values()].flatMap(([{ subject, predicate }]) =>
      before.quads(subject, predicate, null, graph),
    )
    const removed = quads.filter(each => before.has(each) && (isNamed(each.object) || isLiteral(each.object)))
    return (
      expecting(values.length, '?s ?p', [...slots.keys()], graph, `values${index}`) +
      expecting(
        removed.length,
        '?s ?p ?o',
        removed.map(each => write(each.subject, each.predicate, each.object)),
        graph,
        `kept${index}`,
      )
    )
  }).join('')
}

/** Finding a blank node by its content would need more joins than Virtuoso allows, so there it goes by its lasting name. */
function lastingNames(before: Graph, onServer: Graph): (term: Term) => Term {
  const found = relocate(before, onServer)
  return term => (isBlank(term) && found.has(term.value) && lastingName(found.get(term.value)!)) || term
}

function updateFor(endpoint: Endpoint, changes: Changeset, before: Dataset, onServer: Graph): string {
  const rename = lastingNames(before, onServer)
  const placed = (each: Quad): Quad => {
    const { subject, predicate, object, graph } = mapTerms(each, rename)
    return quad(subject, predicate, object, graph.value ? graph : endpoint.graph)
  }
  const base = new Dataset(before.quads().map(placed))
  // A float may not be read back digit for digit, so it is found by the text that the server gave for it.
  let floats = ''
  const removed = changes.removed.map(placed).map((each, index) => {
    const { subject, predicate, object, graph } = each
    if (!isNamed(subject) || !isLiteral(object) || !includesTerm([xsd.double, xsd.float], object.datatype)) return each
    const found = quad(subject, predicate, factory.variable!(`float${index}`), graph)
    floats += `${writeQuadBlock([found])}  FILTER(STR(${writeTerm(found.object)}) = ${quoteText(object.value)})\n`
    return found
  })
  const sent = { removed, added: changes.added.map(placed) }
  return writeSparqlUpdate(sent, base, { guard: guardFor(sent, base) + floats })
}

/** A new record without an IRI cannot be read again, so the server is asked whether an earlier attempt made it. */
async function isThereAlready(endpoint: Endpoint, { record, changes }: ChangedPlace, before: Graph): Promise<boolean> {
  if (!isBlank(record) || before.describes(record)) return false
  const triples = changes.added.map(({ subject, predicate, object }) =>
    mapTerms(quad(subject, predicate, object), term => (isBlank(term) ? factory.variable!(term.value) : term)),
  )
  return (await endpoint.select(`ASK { ${endpoint.scoped(writeQuadBlock(triples))} }`)).rows.length > 0
}

/** Sends one update, which does nothing if someone else got there first. Only reading again tells which it was. */
export async function submitUpdate(endpoint: Endpoint, all: Changeset, submission: Submission): Promise<void> {
  const source = new GraphView(submission.before)
  const places: ChangedPlace[] = []
  for (const place of changesByPlace(union(source, new Dataset(all.added)), all).values()) {
    if (await isThereAlready(endpoint, place, source)) submission.confirm(place.changes)
    else places.push(place)
  }
  const changes = compose(...places.map(place => place.changes))
  if (isEmpty(changes)) return
  const records = distinct(places.map(place => place.record))
  const before = new Dataset(describe(source, records))
  const read = async (): Promise<Dataset> => new Dataset(await describeRecords(endpoint, records.filter(isNamed)))
  const hasBlankNodes = before.quads().some(each => isBlank(each.object))
  const onServer = hasBlankNodes ? await read() : before
  const checkable = places.filter(place => isNamed(place.record))
  if (!checkable.every(place => agreeAt(before, onServer, place)))
    throw new OutdatedError('the data on the server keeps changing')
  await endpoint.update(updateFor(endpoint, changes, before, onServer))
  const [now, wanted] = [await read(), preview(before, changes)]
  const saved = checkable.filter(place => agreeAt(now, wanted, place))
  if (saved.length === checkable.length) return
  submission.confirm(compose(...saved.map(place => place.changes)))
  throw new OutdatedError('the server accepted the update, but did not apply it')
}
