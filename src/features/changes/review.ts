import { touchedQuads, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { ownerOf } from '../../foundations/graph/records.js'
import { holding, isReifying, stating, tripleOf } from '../../foundations/graph/reifiers.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { isBlank, quad, sameTerm, termKey, type Quad, type Term } from '../../foundations/rdf/terms.js'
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

/** A changed quad, and the link that it is shown as a change of. The two differ inside a list. */
interface Located {
  changed: Quad
  link: Quad
  via: Quad[]
}

const isListLink = ({ predicate }: Quad): boolean => predicate.equals(rdf.first) || predicate.equals(rdf.rest)

/** The way to an annotation is its triple, and then its own link to that. */
function linksDownTo(graph: Graph, node: Term, record: Term): Quad[] {
  const links: Quad[] = []
  const passed = new Set<string>()
  for (let at = node; isBlank(at) && !sameTerm(at, record);) {
    passed.add(termKey(at))
    const link = holding(graph, at).find(each => !passed.has(termKey(each.subject)))
    if (!link) break
    if (!sameTerm(link.object, at)) links.push(quad(at, rdf.reifies, tripleOf(link)))
    links.push(link)
    at = link.subject
  }
  return links.reverse()
}

function locate(graph: Graph, changed: Quad, record: Term): Located {
  const links = [...linksDownTo(graph, changed.subject, record), changed]
  const end = links.findLastIndex(link => !isListLink(link))
  return {
    changed,
    link: links[end] ?? changed,
    via: links.slice(0, Math.max(end, 0)).filter(link => !isListLink(link)),
  }
}

const flattened = (graph: Graph, values: Term[]): Term[] =>
  values.flatMap(value => (isBlank(value) || value.equals(rdf.nil) ? graph.list(value) : undefined) ?? value)

function changedProperty(group: Located[], added: Dataset, before: Graph, after: Graph): ChangedProperty {
  const { link, via } = group[0]
  const { subject, predicate } = link
  // A change inside a list is shown as the whole list, before and after.
  const isList = group.some(each => each.changed !== each.link)
  const side = (graph: Graph, other: Graph, isAdded: boolean): Term[] => {
    if (isList) return flattened(graph, graph.objects(subject, predicate))
    const values = group.filter(each => added.has(each.changed) === isAdded).map(each => each.changed.object)
    // A nested node that came or went is shown by its own properties.
    return values.filter(value => !isBlank(value) || !graph.describes(value) || other.describes(value))
  }
  return { via, subject, predicate, before: side(before, after, false), after: side(after, before, true) }
}

/** An annotation is shown at its value, which says what it is about. */
const isImplied = (graph: Graph, changed: Quad): boolean =>
  isBlank(changed.subject) && isReifying(changed) && stating(graph, changed.object).length > 0

function statusOf(record: Term, before: Graph, after: Graph): ChangedRecord['status'] {
  if (!before.describes(record)) return 'added'
  return after.describes(record) ? 'changed' : 'deleted'
}

/** Sorts changes by the record they belong to. `before` is the graph without them, `after` with them. */
export function changesByRecord(changes: Changeset, before: Graph, after: Graph): ChangedRecord[] {
  const both = union(after, before)
  const added = new Dataset(changes.added)
  const owners = new Map<string, Term>()
  const recordOf = ({ subject }: Quad): Term => cached(owners, termKey(subject), () => ownerOf(both, subject))

  return Array.from(groupBy(touchedQuads(changes), each => termKey(recordOf(each))).values(), quads => {
    const record = recordOf(quads[0])
    const located = quads.filter(each => !isImplied(both, each)).map(each => locate(both, each, record))
    const byProperty = groupBy(located, ({ link }) => `${termKey(link.subject)} ${link.predicate.value}`)
    const properties = Array.from(byProperty.values(), group => changedProperty(group, added, before, after))
    return {
      record,
      status: statusOf(record, before, after),
      changes: { added: quads.filter(each => added.has(each)), removed: quads.filter(each => !added.has(each)) },
      properties: properties.filter(each => each.before.length || each.after.length),
    }
  })
}

/** A form lets no such change through, but deleting a record or settling a conflict can make one. */
export function becomesInvalid({ source, graph, definitions }: Store, record: Term): boolean {
  const { models, shapes } = definitions
  const failsIn = (data: Graph): boolean => {
    const validator = new Validator(data, shapes.background, models.options.idProperty)
    return models.forRecord(data, record).roots.some(shape => validator.verdict(record, shape) === Verdict.Fails)
  }
  return failsIn(graph) && !failsIn(source)
}
