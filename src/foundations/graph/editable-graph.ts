import { batch } from '@preact/signals-core'
import type { Quad } from '../rdf/terms.js'
import { Revision } from '../util/revision.js'
import { effectOn, isEmpty, type Changeset } from './changeset.js'
import { Dataset } from './dataset.js'
import { Graph, GraphView, type Slot } from './graph.js'
import { ReadLog } from './read-log.js'

/** Gets what changed, or nothing where anything may have. */
export type ChangeListener = (changes?: Changeset) => void

let depth = 0
const due: (() => void)[] = []

/** Whoever reacts to changes sees only the state after all of these, and after the merges that they call for. */
export function asOneChange<T>(change: () => T): T {
  return batch(() => {
    depth++
    try {
      const result = change()
      while (depth === 1 && due.length) due.shift()?.()
      return result
    } finally {
      depth--
    }
  })
}

/** Puts work off until the change that is under way is complete. */
export function afterChange(work: () => void): void {
  asOneChange(() => due.push(work))
}

/** A graph that takes changesets and tells who is affected. */
export abstract class EditableGraph extends Graph {
  /** Advances with every change. */
  readonly revision = new Revision()
  /** Each is told before a change, while the old state can still be read. */
  readonly forewarned = new Set<() => void>()
  private readonly listeners = new Set<ChangeListener>()
  private readonly reads = new ReadLog(() => new Revision())

  /** The same graph, for rendering: whoever reads from it runs again when a matching quad changes. */
  readonly watched: Graph = new GraphView((subject, predicate, object, graph) => {
    this.reads.noteFor(subject, predicate, object).watch()
    return this.quads(subject, predicate, object, graph)
  })

  /** Returns the part of the changes that had an effect. */
  apply(changes: Changeset): Changeset {
    const effect = effectOn(this, changes)
    if (isEmpty(effect)) return effect
    asOneChange(() => {
      this.forewarn()
      this.write(effect)
      this.announce(effect)
    })
    return effect
  }

  subscribe(listener: ChangeListener): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  protected abstract write(effect: Changeset): void

  protected forewarn(): void {
    for (const warn of this.forewarned) warn()
  }

  protected announce(changes?: Changeset): void {
    batch(() => {
      for (const listener of this.listeners) listener(changes)
      for (const read of this.reads.take(changes)) read.advance()
      this.revision.advance()
    })
  }
}

/** The quads as their sources have them. */
export class SourceGraph extends EditableGraph {
  /** Hears every pattern that is read, so that it can be fetched. */
  onRead?: (subject: Slot, predicate: Slot, object: Slot) => void

  constructor(private dataset: Dataset = new Dataset()) {
    super()
  }

  get size(): number {
    return this.dataset.size
  }

  quads(subject?: Slot, predicate?: Slot, object?: Slot, graph?: Slot): Quad[] {
    this.onRead?.(subject, predicate, object)
    return this.dataset.quads(subject, predicate, object, graph)
  }

  override has(quad: Quad): boolean {
    return this.dataset.has(quad)
  }

  replace(dataset: Dataset): void {
    asOneChange(() => {
      this.forewarn()
      this.dataset = dataset
      this.announce()
    })
  }

  /** For reading that is not for the screen, and so must fetch nothing. */
  quietly<T>(read: () => T): T {
    const { onRead } = this
    this.onRead = undefined
    try {
      return read()
    } finally {
      this.onRead = onRead
    }
  }

  protected write({ added, removed }: Changeset): void {
    for (const each of removed) this.dataset.delete(each)
    for (const each of added) this.dataset.add(each)
  }
}
