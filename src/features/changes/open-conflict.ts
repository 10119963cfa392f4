import { batch } from '@preact/signals-core'
import { removing, type Changeset } from '../../foundations/graph/changeset.js'
import { afterChange } from '../../foundations/graph/editable-graph.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { agreeAt, placeKey, quadsAt, type Place } from '../../foundations/graph/places.js'
import { describe } from '../../foundations/graph/records.js'
import { isReifying, reifiersOf } from '../../foundations/graph/reifiers.js'
import { sparingLinkedNodes, sparingSharedAnnotations } from '../../foundations/graph/shared-nodes.js'
import { distinct, includesTerm, isBlank, termKey, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { isPredicate } from '../../shacl/shapes/path.js'
import type { Conflict } from '../../store/conflict.js'
import type { Workspace } from '../../store/workspace.js'
import { unlinkingOf } from './discarding.js'
import { conflictsOf } from './state.js'

interface Sides {
  /** What was there when the edit was made. Should that come back, there is no conflict. */
  origin?: Graph
  /** The other side, where it is not the graph below but edits that were kept from an earlier visit. */
  rival?: Graph
  /** One side links to a record that the other has deleted. */
  isDangling?: boolean
}

/** The changes that make a graph say at a place what `wanted` does. `more` are its quads that have been cut off. */
export function replacingAt(graph: Graph, wanted: Graph, place: Place, more: Quad[] = []): Changeset {
  const { removed } = sparingLinkedNodes(removing([...quadsAt(graph, place), ...more]), graph)
  return sparingSharedAnnotations({ removed, added: quadsAt(wanted, place) }, graph)
}

export class OpenConflict implements Conflict {
  readonly record: Term
  readonly predicate?: Term

  constructor(
    readonly workspace: Workspace,
    { record, predicate }: Place,
    readonly sides: Sides = {},
  ) {
    this.record = record
    this.predicate = predicate
  }

  /** A place has one conflict with the graph below, and one with each rival. */
  get key(): unknown {
    return this.sides.rival ?? placeKey(this)
  }

  get other(): Graph {
    return this.sides.rival ?? this.workspace.graph.base
  }

  get mine(): Quad[] {
    return quadsAt(this.workspace.graph, this)
  }

  get theirs(): Quad[] {
    return quadsAt(this.other, this)
  }

  get isOpen(): boolean {
    const { other, sides, workspace } = this
    return !agreeAt(other, workspace.graph, this) && !(sides.origin && agreeAt(other, sides.origin, this))
  }

  /** Keeping both makes sense only for plain values and links, where both sides have some and there is room for all. */
  get canKeepBoth(): boolean {
    const { record, predicate, other, workspace } = this
    if (!predicate || this.differsInAnnotation) return false
    const sides = [other, workspace.graph].map(each => each.objects(record, predicate))
    const { fields } = workspace.store.definitions.models.forRecord(workspace.graph, record)
    const room = fields.find(each => isPredicate(each.path, predicate))?.maxCount ?? Infinity
    return sides.every(values => values.length && !values.some(isBlank)) && distinct(sides.flat()).length <= room
  }

  /** Two versions of one annotation would run together. */
  private get differsInAnnotation(): boolean {
    const { other, workspace, record, predicate } = this
    const [theirs, mine] = [other, workspace.graph].map(graph => reifiersOf(graph, graph.quads(record, predicate)))
    const contentIn = (graph: Graph, node: Term): string => {
      const content = describe(graph, [node]).filter(each => !isReifying(each))
      return content.map(termKey).sort().join()
    }
    const common = mine.filter(node => isBlank(node) && includesTerm(theirs, node))
    return common.some(node => contentIn(other, node) !== contentIn(workspace.graph, node))
  }

  resolve(keep: 'mine' | 'theirs' | 'both'): void {
    const { workspace, record } = this
    const { graph, store } = workspace
    const openConflicts = conflictsOf(workspace)
    if (!['mine', 'theirs', 'both'].includes(keep)) throw new Error(`Keep mine, theirs or both, not “${keep}”`)
    if (!openConflicts.peek().some(each => each.key === this.key)) return
    if (keep === 'both' && !this.predicate) throw new Error('A record cannot be both kept and deleted')
    const theirs = replacingAt(graph, this.other, this)
    batch(() => {
      openConflicts.value = openConflicts.peek().filter(each => each.key !== this.key)
      if (keep === 'theirs' && workspace === store && !graph.describes(record))
        store.discard(unlinkingOf(store, record))
      if (keep !== 'mine') workspace.edit(keep === 'both' ? { ...theirs, removed: [] } : theirs)
    })
  }
}

const watchers = new WeakMap<Workspace, unknown>()

/** Adds conflicts to those of a store or a draft, and drops the ones that are none any more. */
export function raise(workspace: Workspace, conflicts: OpenConflict[]): void {
  const { graph } = workspace
  const openConflicts = conflictsOf(workspace)
  const update = (all: readonly OpenConflict[]): void => {
    const open = all.filter(each => each.isOpen)
    const known = openConflicts.peek()
    if (open.length !== known.length || open.some(each => !known.includes(each))) openConflicts.value = open
  }
  // The first origin is the one that the edit was made on.
  const byKey = new Map([...conflicts, ...openConflicts.peek()].map(each => [each.key, each]))
  update([...byKey.values()])
  // Taking an edit back ends its conflict too.
  cached(watchers, workspace, () =>
    graph.subscribe(() => {
      if (openConflicts.peek().length) afterChange(() => update(openConflicts.peek()))
    }),
  )
}
