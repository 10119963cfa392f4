import type { Quad } from '../rdf/terms.js'
import { Dataset } from './dataset.js'
import type { Graph } from './graph.js'

/**
 * The one currency of edits. Applying it removes first and adds second.
 *
 * @example
 * const deletion: Changeset = { added: [], removed: store.match(store.term('ex:report')) }
 */
export interface Changeset {
  /** The quads to add. */
  added: Quad[]
  /** The quads to remove. */
  removed: Quad[]
}

export const adding = (added: Quad[]): Changeset => ({ added, removed: [] })
export const removing = (removed: Quad[]): Changeset => ({ added: [], removed })
export const noChanges = (): Changeset => adding([])
export const isEmpty = ({ added, removed }: Changeset): boolean => !added.length && !removed.length
export const invert = ({ added, removed }: Changeset): Changeset => ({ added: removed, removed: added })
export const touchedQuads = ({ added, removed }: Changeset): Quad[] => removed.concat(added)

/** One changeset with the effect of all, applied in turn. */
export function compose(...steps: Changeset[]): Changeset {
  const [added, removed] = [new Dataset(), new Dataset()]
  for (const step of steps) {
    for (const each of step.removed) {
      added.delete(each)
      removed.add(each)
    }
    for (const each of step.added) {
      removed.delete(each)
      added.add(each)
    }
  }
  return { added: added.quads(), removed: removed.quads() }
}

/** The part of a changeset that would alter the graph, without repeats. */
export function effectOn(graph: Graph, changes: Changeset): Changeset {
  const { added, removed } = compose(changes)
  return { added: added.filter(each => !graph.has(each)), removed: removed.filter(each => graph.has(each)) }
}
