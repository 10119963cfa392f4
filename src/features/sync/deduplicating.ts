import { removing } from '../../foundations/graph/changeset.js'
import { union } from '../../foundations/graph/graph.js'
import { Overlay } from '../../foundations/graph/overlay.js'
import { changesByPlace, quadsAt } from '../../foundations/graph/places.js'
import { describe, renaming } from '../../foundations/graph/records.js'
import { distinct, termKey, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import { instancesOf } from '../../shacl/shapes/classes.js'
import type { Store } from '../../store/store.js'
import type { Claims } from './claims.js'
import type { Holdings } from './holdings.js'
import { emptyPlan, type Plan } from './plan.js'
import { isLater } from './time-axis.js'

/** The survivor keeps its own values, gets those of the properties that it lacks, and takes over the links. */
function merge(graph: Overlay, survivor: Term, other: Term): void {
  const clashing = distinct(graph.quads(other).map(each => each.predicate)).filter(predicate =>
    graph.object(survivor, predicate),
  )
  graph.apply(removing(clashing.flatMap(predicate => quadsAt(graph, { record: other, predicate }))))
  graph.apply(renaming(graph, other, survivor))
}

/** Merges the records that have one key into the latest of them: the pipe's own, and other loaded ones of its class. */
export function planDeduplication(store: Store, holdings: Holdings, type?: Term): Plan {
  const { source } = store
  const ids = new Map(Array.from(holdings.records, ([id, { term }]) => [termKey(term), id]))
  const candidates = distinct([
    ...Array.from(holdings.records.values(), each => each.term),
    ...(type ? instancesOf(source, [type]) : []),
  ])
  const after = new Overlay(source)
  const plan = emptyPlan()
  const claims = new Map<string, Claims>()
  for (const [key, group] of groupBy(candidates, record => holdings.keyOf(source, record) ?? '')) {
    if (!key || group.length < 2) continue
    const survivor = group.reduce((best, record) =>
      isLater(holdings.timeOf(source, record), holdings.timeOf(source, best)) ? record : best,
    )
    // What comes from a duplicate that the pipe never gave is not the pipe's to replace later.
    claims.set(
      termKey(survivor),
      group.map(record => holdings.records.get(ids.get(termKey(record)) ?? '')?.claims ?? '').join(' '),
    )
    for (const other of group.filter(each => each !== survivor)) merge(after, survivor, other)
    ids.set(termKey(survivor), ids.get(termKey(survivor)) ?? termKey(survivor))
    plan.counts.deleted += group.length - 1
  }
  plan.changes = after.changes
  for (const { record } of changesByPlace(union(source, after), plan.changes).values()) {
    const id = ids.get(termKey(record))
    if (!id || plan.records.has(id)) continue
    const quads = describe(after, [record])
    if (!quads.length) {
      plan.records.set(id, undefined)
      continue
    }
    plan.records.set(id, {
      term: record,
      key: holdings.keyOf(after, record),
      time: holdings.timeOf(after, record),
      claims: claims.get(termKey(record)) ?? holdings.records.get(id)!.claims,
      quads,
    })
    plan.counts.changed++
  }
  return plan
}
