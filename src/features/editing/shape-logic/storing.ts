// Saves what the rules derive, where the config asks for that.
import { adding, isEmpty, removing, type Changeset } from '../../../foundations/graph/changeset.js'
import { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { withoutKnown } from '../../../foundations/graph/merging.js'
import { preview } from '../../../foundations/graph/overlay.js'
import { quad, type Quad } from '../../../foundations/rdf/terms.js'
import { messageOf } from '../../../foundations/util/errors.js'
import { infer, stepsIn, type Inference } from '../../../shacl/validation/advanced/inference.js'
import { fetcherOf } from '../../server/plugin.js'
import type { Session } from '../session.js'
import { scopeOf } from './derived.js'

type Infer = (graph: Graph) => Promise<Inference>

const storedIn = (graph: Graph, quads: Quad[]): Quad[] =>
  quads.flatMap(each => graph.quads(each.subject, each.predicate, each.object))

/** Only what the rules would give again counts. Triples that follow from each other were somebody's input. */
async function derivedEarlier(base: Graph, run: Infer): Promise<Quad[]> {
  const { known } = await run(base)
  if (!known.length) return []
  const { added } = await run(preview(base, removing(storedIn(base, known))))
  return storedIn(base, added)
}

async function addDerived(session: Session, changes: Changeset): Promise<Changeset> {
  const { graph, models, store, root } = session
  const scope = scopeOf(session)
  const run: Infer = data => {
    const once = (): Promise<Inference> => infer(data, models.shapes, scope)
    return fetcherOf(store)?.complete(once) ?? once()
  }
  const after = preview(graph.base, changes)
  const earlier = new Dataset(after.apply(removing(await derivedEarlier(graph.base, run))).removed)
  const { added } = await run(after)
  const placed = added.flatMap(each => {
    const kept = storedIn(earlier, [each])
    return kept.length ? kept : quad(each.subject, each.predicate, each.object, root.graph)
  })
  after.apply(adding(withoutKnown(after, placed)))
  return after.changes
}

/** The changes, with what is derived now in place of what was derived before. No promise where nothing is stored. */
export function withDerived(session: Session, changes: Changeset | Promise<Changeset>): Promise<Changeset> | undefined {
  const { config, shapes } = session.store.definitions
  if (config.derived_values !== 'store' || !stepsIn(shapes).length) return undefined
  const failed = (cause: unknown): never => {
    throw new Error(`Nothing was saved, because the rules in the shapes failed: ${messageOf(cause)}`, { cause })
  }
  return Promise.resolve(changes).then(own => (isEmpty(own) ? own : addDerived(session, own).catch(failed)))
}
