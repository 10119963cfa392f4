// The one three-way merge. It takes news into pending changes or a draft without overwriting an edit.
import type { Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { asOneChange } from '../../foundations/graph/editable-graph.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { preview, type Overlay } from '../../foundations/graph/overlay.js'
import { agreeAt, quadsAt, type Place } from '../../foundations/graph/places.js'
import { sparingLinkedNodes } from '../../foundations/graph/shared-nodes.js'
import type { Term } from '../../foundations/rdf/terms.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import { clashesBetween, clashesSince, type Clash } from './clashes.js'
import { OpenConflict, raise, replacingAt } from './open-conflict.js'
import { conflictsOf } from './state.js'

/**
 * Makes a graph show `mine` at these places. Where its base says the same, the base's own nodes are used.
 * `other` is the side that gives way.
 */
export function insistOn(graph: Overlay, mine: Graph, places: Place[], other: Graph = graph.base): void {
  for (const place of places) {
    const wanted = agreeAt(graph.base, mine, place) ? graph.base : mine
    const ofAllSides = [mine, other, graph.base].flatMap(each => quadsAt(each, place))
    graph.apply(replacingAt(graph, wanted, place, ofAllSides))
  }
}

const copyAt = (graph: Graph, places: Place[]): Graph => new Dataset(places.flatMap(place => quadsAt(graph, place)))

/** A value that the server only spells differently was not changed by anyone. */
export function conflictsAmong(workspace: Workspace, clashes: Clash[], before: Graph, now: Graph): OpenConflict[] {
  return clashes
    .filter(clash => clash.isDangling || !agreeAt(before, now, clash))
    .map(clash => {
      const sides = clash.isDangling ? { isDangling: true } : { origin: copyAt(before, [clash]) }
      return new OpenConflict(workspace, clash, sides)
    })
}

/** Applies a source's changes. Where they meet a pending edit, the store keeps showing that, as a conflict. */
export function absorb(store: Store, news: Changeset): void {
  const { source, graph, pending } = store
  const openConflicts = conflictsOf(store)
  const update = sparingLinkedNodes(news, source)
  const clashes = clashesBetween(source, pending, update)
  if (!clashes.length && !openConflicts.peek().length) {
    source.apply(update)
    return
  }
  const places = [...clashes, ...openConflicts.peek().filter(each => !each.sides.rival)]
  const mine = copyAt(graph, places)
  const conflicts = conflictsAmong(store, clashes, source, preview(source, update))
  asOneChange(() => {
    source.apply(update)
    insistOn(graph, mine, places)
    raise(store, conflicts)
  })
}

/**
 * For a store or a draft whose base has changed already. `before` has the changed records as they were, and `gone` are
 * the linked ones that have been deleted. Returns whether the news met an edit.
 */
export function rebase(
  workspace: Workspace,
  before: Graph,
  changes: Changeset,
  { gone }: { gone?: Term[] } = {},
): boolean {
  const { graph } = workspace
  const openConflicts = conflictsOf(workspace)
  const clashes = clashesSince(before, changes, graph.base, gone)
  const places = [...clashes, ...openConflicts.peek().filter(each => !each.sides.rival)]
  asOneChange(() => {
    insistOn(graph, preview(before, changes), places)
    raise(workspace, conflictsAmong(workspace, clashes, before, graph.base))
  })
  return clashes.length > 0
}
