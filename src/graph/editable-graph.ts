import { batch } from '@preact/signals-core'
import type { Quad } from '../rdf/terms.js'
import { effectOn, isEmpty, type Changeset } from './changeset.js'
import { Dataset } from './dataset.js'
import { Graph, GraphView, type Slot } from './graph.js'
import { ReadLog } from './read-log.js'
import { Revision } from './revision.js'

/** Gets what changed, or nothing where anything may have. */
export type ChangeListener = (changes?: Changeset) => void

/** A graph that takes changesets and tells who is affected. */
export abstract class EditableGraph extends Graph {
  /** Advances with every change. */
  readonly revision = new Revision()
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
    this.write(effect)
    this.announce(effect)
    return effect
  }

  subscribe(listener: ChangeListener): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  protected abstract write(effect: Changeset): void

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
    this.dataset = dataset
    this.announce()
  }

  protected write({ added, removed }: Changeset): void {
    for (const each of removed) this.dataset.delete(each)
    for (const each of added) this.dataset.add(each)
  }
}
