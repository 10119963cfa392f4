// Saves what the rules derive, where the config asks for that.
import { adding, isEmpty, removing, touchedQuads, type Changeset } from '../../../foundations/graph/changeset.js'
import { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { knownIn, withoutKnown } from '../../../foundations/graph/merging.js'
import { preview } from '../../../foundations/graph/overlay.js'
import { withOrphansRemoved } from '../../../foundations/graph/records.js'
import { distinct, quad, type Quad } from '../../../foundations/rdf/terms.js'
import { messageOf } from '../../../foundations/util/errors.js'
import { infer, type Inference } from '../../../shacl/validation/advanced/inference.js'
import { stepsIn } from '../../../shacl/validation/advanced/rule-steps.js'
import { fetcherOf } from '../../server/plugin.js'
import { broughtFaults, describeInFull } from '../brought-faults.js'
import type { Session } from '../session.js'
import { scopeOf } from './derived.js'

/** Runs some work until a server has sent all that it read. */
const completely = <T>({ store }: Session, work: () => Promise<T>): Promise<T> =>
  fetcherOf(store)?.complete(work) ?? work()

const runRules = (session: Session, data: Graph): Promise<Inference> =>
  completely(session, () => infer(data, session.models.shapes, { scope: scopeOf(session) }))

/** Takes the nested nodes along that only these quads lead to. */
const removal = ({ subject }: Session, graph: Graph, quads: Quad[]): Changeset =>
  withOrphansRemoved(graph, removing(quads), [subject])

/** Only what the rules would give again counts. Triples that follow from each other were somebody's input. */
async function derivedEarlier(session: Session): Promise<Quad[]> {
  const { base } = session.graph
  const { known, added } = await runRules(session, base)
  const stored = knownIn(base, [...known, ...added])
  if (!stored.length) return []
  return (await runRules(session, preview(base, removal(session, base, stored)))).added
}

async function addDerived(session: Session, changes: Changeset): Promise<Changeset> {
  const after = preview(session.graph.base, changes)
  // A rule may hold for its record whatever that says, and would bring a deleted one back.
  const isDeleted = !after.describes(session.subject)
  // A derived nested record that the user has changed is not among these, so it stays.
  const earlier = knownIn(after, await derivedEarlier(session))
  const added = isDeleted ? [] : (await runRules(session, preview(after, removal(session, after, earlier)))).added
  const stillDerived = new Dataset(knownIn(after, added))
  const stale = earlier.filter(each => !stillDerived.has(each))
  after.apply(removal(session, after, stale))
  const placed = added.map(each => quad(each.subject, each.predicate, each.object, session.root.graph))
  after.apply(adding(withoutKnown(after, placed)))
  return after.changes
}

/** The form's verdict did not count what is derived, so that is judged here. */
async function refuseBroughtFaults(session: Session, own: Changeset, whole: Changeset): Promise<void> {
  const [before, after] = [own, whole].map(changes => preview(session.graph.base, changes))
  const records = distinct(touchedQuads(whole).map(each => each.subject))
  const comparison = { before, after, records, targets: scopeOf(session).filter(([node]) => after.describes(node)) }
  const faults = await completely(session, () => broughtFaults(session, comparison))
  if (!faults.length) return
  const causes = faults.map(fault => describeInFull(fault, after, session)).join(' ')
  throw new Error(`${session.locale.t('derivedNotAllowed')} ${causes}`)
}

/** The changes, with what is derived now in place of what was derived before. No promise where nothing is stored. */
export function withDerived(session: Session, changes: Changeset | Promise<Changeset>): Promise<Changeset> | undefined {
  const { config, shapes } = session.store.definitions
  if (config.derived_values !== 'store' || !stepsIn(shapes).length) return undefined
  const failed = (cause: unknown): never => {
    throw new Error(`Nothing was saved, because the rules in the shapes failed: ${messageOf(cause)}`, { cause })
  }
  return Promise.resolve(changes).then(async own => {
    if (isEmpty(own)) return own
    const whole = await addDerived(session, own).catch(failed)
    // A record that is not valid is only saved by someone who knows that.
    if (session.isValid) await refuseBroughtFaults(session, own, whole)
    return whole
  })
}
