import { touchedQuads, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { ownerOf } from '../../foundations/graph/records.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { isBlank, sameTerm, termKey, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { cached, groupBy } from '../../foundations/util/collections.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import { Validator } from '../../shacl/validation/validator.js'
import type { Store } from '../../store/store.js'

/** The old and new values of one property, somewhere in a record. */
export interface ChangedProperty {
  /** The links from the record down to the nested node that has the property. */
  via: Quad[]
  subject: Term
  predicate: Term
  before: Term[]
  after: Term[]
}

export interface ChangedRecord {
  record: Term
  status: 'added' | 'changed' | 'deleted'
  changes: Changeset
  properties: ChangedProperty[]
}

const LIST_PREDICATES = [rdf.first.value, rdf.rest.value]

function linksDownTo(graph: Graph, node: Term, record: Term): Quad[] {
  const links: Quad[] = []
  for (let at = node; isBlank(at) && !sameTerm(at, record);) {
    const link = graph
      .quads(null, null, at)
      .find(each => !links.some(seen => sameTerm(seen.object, each.subject)) && !sameTerm(each.subject, at))
    if (!link) break
    links.push(link)
    at = link.subject
  }
  return links.reverse()
}

/** Sorts changes by the record they belong to. `before` is the graph without them, `after` with them. */
export function changesByRecord(changes: Changeset, before: Graph, after: Graph): ChangedRecord[] {
  const both = union(after, before)
  const added = new Dataset(changes.added)
  const owners = new Map<string, Term>()
  const recordOf = ({ subject }: Quad): Term => cached(owners, termKey(subject), () => ownerOf(both, subject))
  const flattened = (graph: Graph, values: Term[]): Term[] =>
    values.flatMap(value => (isBlank(value) || value.equals(rdf.nil) ? graph.list(value) : undefined) ?? value)

  return Array.from(groupBy(touchedQuads(changes), each => termKey(recordOf(each))).values(), quads => {
    const record = recordOf(quads[0])
    const places = quads.map(each => {
      // A change inside a list is shown as the whole list, before and after.
      const links = [...linksDownTo(both, each.subject, record), each]
      const end = links.findLastIndex(link => !LIST_PREDICATES.includes(link.predicate.value))
      const own = links[end] ?? each
      return {
        each,
        own,
        via: links.slice(0, Math.max(end, 0)).filter(link => !LIST_PREDICATES.includes(link.predicate.value)),
      }
    })
    const properties = Array.from(
      groupBy(places, ({ own }) => `${termKey(own.subject)} ${own.predicate.value}`).values(),
      group => {
        const [
          {
            own: { subject, predicate },
            via,
          },
        ] = group
        const isList = group.some(place => place.each !== place.own)
        const side = (graph: Graph, isAdded: boolean): Term[] =>
          isList
            ? flattened(graph, graph.objects(subject, predicate))
            : group
                .map(place => place.each)
                .filter(each => added.has(each) === isAdded)
                .map(each => each.object)
                .filter(
                  value => !isBlank(value) || !graph.describes(value) || (isAdded ? before : after).describes(value),
                )
        return { via, subject, predicate, before: side(before, false), after: side(after, true) }
      },
    )
    return {
      record,
      status: !before.describes(record) ? 'added' : after.describes(record) ? 'changed' : 'deleted',
      changes: { added: quads.filter(each => added.has(each)), removed: quads.filter(each => !added.has(each)) },
      properties: properties.filter(each => each.before.length || each.after.length),
    }
  })
}

/** A form lets no such change through, but deleting a record or settling a conflict can make one. */
export function becomesInvalid({ source, graph, definitions: { models, shapes } }: Store, record: Term): boolean {
  const failsIn = (data: Graph): boolean => {
    const validator = new Validator(data, shapes.background, models.options.idProperty)
    return models.forRecord(data, record).roots.some(shape => validator.verdict(record, shape) === Verdict.Fails)
  }
  return failsIn(graph) && !failsIn(source)
}
