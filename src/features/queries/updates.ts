// Runs the updates that shapes ask for when a record is saved.
import { isEmpty, type Changeset } from '../../foundations/graph/changeset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { includesTerm, termKey, type Term } from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { namingStep, valuesAt } from '../../shacl/shapes/path.js'
import { walk } from '../editing/record.js'
import type { Session } from '../editing/session.js'
import { fetcherOf } from '../server/plugin.js'
import { bind } from './run.js'
import { shapeVariables } from './shape-variables.js'

interface Trigger {
  query: string
  node: Term
  shuiProperty?: Term
  shuiObject?: Term
}

/** Removals first, then additions, then the node's own: so a changed value can be cleaned up and made anew. */
function triggersOf(node: Term, model: NodeModel, before: Graph, after: Graph): Trigger[] {
  const edits = model.fields.flatMap(field => {
    const [old, now] = [valuesAt(before, node, field.path), valuesAt(after, node, field.path)]
    const run = (queries: string[], values: Term[], others: Term[]): Trigger[] =>
      values
        .filter(value => !includesTerm(others, value))
        .flatMap(shuiObject =>
          queries.map(query => ({ query, node, shuiObject, shuiProperty: namingStep(field.path).predicate })),
        )
    return { deletes: run(field.updates.onDelete, old, now), inserts: run(field.updates.onInsert, now, old) }
  })
  const own = (after.describes(node) ? model.updates.onUpdate : model.updates.onDelete).map(query => ({ query, node }))
  return [...edits.flatMap(each => each.deletes), ...edits.flatMap(each => each.inserts), ...own]
}

/** The changes, with the effects of the updates that they set off. */
export async function withUpdateEffects(session: Session, changes: Changeset): Promise<Changeset> {
  const { store, subject, models, root } = session
  const { base } = session.graph
  if (isEmpty(changes)) return changes
  const after = preview(base, changes)
  const visits = [after, base].flatMap(graph => walk(graph, models, subject, session.recordModel).visits)
  const nodes = new Map(
    visits.map(visit => [`${termKey(visit[0])} ${visit[1].roots.map(shape => termKey(shape.term))}`, visit]),
  )
  const triggers = [...nodes.values()].reverse().flatMap(([node, model]) => triggersOf(node, model, base, after))
  if (!triggers.length) return changes
  if (!store.allow.includes('updates')) {
    store.warn(
      'The shapes hold updates, which were not run. The page can allow them, with allow="updates" on <rdf-store>',
    )
    return changes
  }
  const { changesOfUpdate } = await import('./local.js')
  for (const { query, node, ...more } of triggers) {
    try {
      const variables = { ...shapeVariables(node, subject, root.graph), ...more }
      const { text, missing } = bind(session, query, variables, { isUpdate: true })
      if (!text) throw new Error(`{{${missing[0]}}} has no value`)
      const run = (): Promise<Changeset> => changesOfUpdate(store, after, text, root.graph)
      after.apply(await (fetcherOf(store)?.complete(run) ?? run()))
    } catch (cause) {
      throw new Error(`Nothing was saved, because an update in the shapes failed: ${messageOf(cause)}`, { cause })
    }
  }
  return after.changes
}
