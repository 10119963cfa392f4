import { relocate } from '../../../foundations/graph/blank-nodes.js'
import { compose, isEmpty, type Changeset } from '../../../foundations/graph/changeset.js'
import { Dataset } from '../../../foundations/graph/dataset.js'
import { GraphView, union, type Graph } from '../../../foundations/graph/graph.js'
import { preview } from '../../../foundations/graph/overlay.js'
import { agreeAt, changesByPlace, quadsAt, type ChangedPlace } from '../../../foundations/graph/places.js'
import { describe } from '../../../foundations/graph/records.js'
import { sparingSharedNodes } from '../../../foundations/graph/shared-nodes.js'
import { writeQuadBlock, writeSparqlUpdate } from '../../../foundations/graph/sparql-update.js'
import { quoteText, writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import {
  distinct,
  factory,
  isBlank,
  isNamed,
  isTriple,
  mapTerms,
  quad,
  type Quad,
  type Term,
} from '../../../foundations/rdf/terms.js'
import { OutdatedError, type Submission } from '../../../store/backend.js'
import { hasTriples, hasUnnamed, isFloat } from './asking.js'
import { describeRecords } from './describing.js'
import { lastingName, type Endpoint } from './endpoint.js'
import { guardFor } from './guards.js'
import { homeGraphFor } from './home-graph.js'

/** Finding a blank node by its content needs more joins than Virtuoso allows, so there it goes by its lasting name. */
function lastingNames(before: Graph, onServer: Graph): (term: Term) => Term {
  const found = relocate(before, onServer)
  return term => {
    const node = isBlank(term) && found.get(term.value)
    return (node && lastingName(node)) || term
  }
}

function updateFor(endpoint: Endpoint, changes: Changeset, before: Dataset, onServer: Graph, home?: Term): string {
  const rename = lastingNames(before, onServer)
  const placed = (each: Quad): Quad => {
    const { subject, predicate, object, graph } = mapTerms(each, rename)
    return quad(subject, predicate, object, graph.value ? graph : endpoint.graph)
  }
  const base = new Dataset(before.quads().map(placed))
  // A float may not be read back digit for digit, so it is found by the text that the server gave for it.
  let floats = ''
  const removed = changes.removed.map(placed)
  for (const [index, { subject, predicate, object, graph }] of removed.entries()) {
    if (!isNamed(subject) || !isFloat(object)) continue
    const found = quad(subject, predicate, factory.variable!(`float${index}`), graph)
    floats += `${writeQuadBlock([found])}  FILTER(STR(${writeTerm(found.object)}) = ${quoteText(object.value)})\n`
    removed[index] = found
  }
  const sent = {
    removed,
    added: changes.added.map(each =>
      placed(each.graph.value ? each : quad(each.subject, each.predicate, each.object, home)),
    ),
  }
  return writeSparqlUpdate(sent, base, { guard: guardFor(sent, base) + floats })
}

/** Whether an earlier attempt saved the changes to a record without an IRI. Throws where they no longer apply. */
async function isSavedAlready(endpoint: Endpoint, { record, changes }: ChangedPlace, before: Graph): Promise<boolean> {
  const wanted = preview(before, changes)
  if (!before.describes(record)) return hasUnnamed(endpoint, wanted, record, { isWhole: true })
  if (await hasUnnamed(endpoint, before, record)) return false
  if (!wanted.describes(record) || (await hasUnnamed(endpoint, wanted, record, { absent: changes.removed })))
    return true
  throw new Error('someone else has changed a record that has no IRI. Discard your changes to it, and load it again')
}

const adviceOnGraph = ({ graph }: Endpoint, { added }: Changeset, home?: Term): string =>
  !graph && !home && added.some(each => !each.graph.value)
    ? '. If its default graph is the union of the named ones, name one with the graph attribute'
    : ''

/** Sends one update, which does nothing if someone else got there first. Only reading again tells which it was. */
export async function submitUpdate(endpoint: Endpoint, all: Changeset, submission: Submission): Promise<void> {
  const source = new GraphView(submission.before)
  const places: ChangedPlace[] = []
  for (const place of changesByPlace(union(source, new Dataset(all.added)), all).values()) {
    if (isBlank(place.record) && (await isSavedAlready(endpoint, place, source))) submission.confirm(place.changes)
    else places.push(place)
  }
  const changes = compose(...places.map(place => place.changes))
  if (isEmpty(changes)) return
  const records = distinct(places.map(place => place.record))
  const before = new Dataset(describe(source, records))
  const read = async (withLinks?: boolean): Promise<Dataset> =>
    new Dataset(await describeRecords(endpoint, records.filter(isNamed), undefined, { withLinks }))
  const hasBlankNodes = before.quads().some(each => isBlank(each.object) || isTriple(each.object))
  const onServer = hasBlankNodes ? await read(changes.removed.some(each => isBlank(each.object))) : before
  const named = places.filter(place => isNamed(place.record))
  if (!named.every(place => agreeAt(before, onServer, place)))
    throw new OutdatedError('the data on the server keeps changing')
  // What the server itself gave as being in its default graph shows that it has one.
  const home = before.quads().some(each => !each.graph.value) ? undefined : await homeGraphFor(endpoint, changes)
  await endpoint.update(updateFor(endpoint, sparingSharedNodes(changes, before, onServer), before, onServer, home))
  endpoint.lookForAnnotations(changes.added.map(each => each.object))

  const [now, wanted] = [await read(), preview(before, changes)]
  const isRespelt = async (place: ChangedPlace): Promise<boolean> =>
    !agreeAt(before, now, place) &&
    quadsAt(now, place).length === quadsAt(wanted, place).length &&
    hasTriples(endpoint, quadsAt(wanted, place))
  const saved: ChangedPlace[] = []
  for (const place of named) if (agreeAt(now, wanted, place) || (await isRespelt(place))) saved.push(place)
  const edited = places.filter(({ record }) => isBlank(record) && before.describes(record) && wanted.describes(record))
  for (const place of edited)
    if (await hasUnnamed(endpoint, wanted, place.record, { absent: place.changes.removed })) saved.push(place)
  if (saved.length === named.length + edited.length) return
  submission.confirm(compose(...saved.map(place => place.changes)))
  // Where nothing at all has changed, reads may lag behind writes, and a second try would write twice.
  const isOutdated = named.some(({ record }) => !agreeAt(before, now, { record }))
  const advice = adviceOnGraph(endpoint, changes, home)
  throw new (isOutdated ? OutdatedError : Error)(`the server accepted the update, but does not show it${advice}`)
}
