// Patterns that make an update do nothing where someone else got there first.
import { touchedQuads, type Changeset } from '../../../foundations/graph/changeset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { preview } from '../../../foundations/graph/overlay.js'
import { writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { xsd } from '../../../foundations/rdf/namespaces.js'
import { distinct, isLiteral, isNamed, termKey, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { groupBy } from '../../../foundations/util/collections.js'
import { lastingName } from './endpoint.js'

const write = (...terms: Term[]): string => terms.map(term => writeTerm(term)).join(' ')

/** Matches only while a pattern has as many solutions as expected. Counting keeps the query small for many triples. */
function expecting(count: number, variables: string, rows: string[], graph: Term, name: string): string {
  if (!rows.length) return ''
  const inGraph = graph.value ? `GRAPH ${writeTerm(graph)} ` : ''
  const pattern = `VALUES (${variables}) { ${rows.map(row => `(${row})`).join(' ')} } ${inGraph}{ ?s ?p ?o }`
  return `  { SELECT (COUNT(*) AS ?${name}) { ${pattern} } }\n  FILTER(?${name} = ${count})\n`
}

/** Every server matches these exactly as it gave them. */
const isExact = ({ object }: Quad): boolean =>
  isNamed(object) || (isLiteral(object) && object.datatype.equals(xsd.string))

/**
 * Holds while the touched properties have no new values, the values to remove are still there, a changed record has
 * not been deleted, and a record to delete has not grown.
 */
export function guardFor(changes: Changeset, before: Graph): string {
  const after = preview(before, changes)
  const named = touchedQuads(changes).filter(each => isNamed(each.subject))
  return Array.from(groupBy(named, each => termKey(each.graph)).values(), (quads, index) => {
    const { graph } = quads[0]
    const slots = groupBy(quads, each => write(each.subject, each.predicate))
    const values = [...slots.values()].flatMap(([{ subject, predicate }]) =>
      before.quads(subject, predicate, null, graph),
    )
    const subjects = distinct(quads.map(each => each.subject)).filter(subject => !lastingName(subject))
    const quadsOf = (subject: Term): Quad[] => before.quads(subject, null, null, graph)
    const removed = quads.filter(each => before.has(each) && (isNamed(each.object) || isLiteral(each.object)))
    const signsOfLife = subjects.flatMap(
      subject => quadsOf(subject).find(each => isExact(each) && after.has(each)) ?? [],
    )
    const kept = [...removed, ...signsOfLife].map(each => write(each.subject, each.predicate, each.object))
    const deleted = subjects.filter(subject => !after.describes(subject))
    const deletedRows = deleted.map(each => write(each))
    return (
      expecting(values.length, '?s ?p', [...slots.keys()], graph, `values${index}`) +
      expecting(kept.length, '?s ?p ?o', kept, graph, `kept${index}`) +
      expecting(deleted.flatMap(quadsOf).length, '?s', deletedRows, graph, `all${index}`)
    )
  }).join('')
}
