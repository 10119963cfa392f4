import type { Quad } from '../rdf/terms.js'
import { Revision } from '../util/revision.js'
import { effectOn, invert, type Changeset } from './changeset.js'
import { Dataset } from './dataset.js'
import { asOneChange, EditableGraph } from './editable-graph.js'
import type { Graph, Slot } from './graph.js'

/** Added and removed quads on top of another graph, which is not touched until they are committed. */
export class Overlay extends EditableGraph {
  protected readonly added = new Dataset()
  protected readonly removed = new Dataset()
  /** Advances when the changes do, and not when only the base does. */
  readonly edits = new Revision()
  onBeforeBaseChange?: () => void
  private stopFollowing?: () => void

  constructor(readonly base: Graph) {
    super()
  }

  /** What this graph has that its base has not, and the other way round. */
  get changes(): Changeset {
    return { added: this.added.quads(), removed: this.removed.quads() }
  }

  get hasChanges(): boolean {
    return this.added.size + this.removed.size > 0
  }

  get isFollowing(): boolean {
    return !!this.stopFollowing
  }

  quads(subject?: Slot, predicate?: Slot, object?: Slot, graph?: Slot): Quad[] {
    const inBase = this.base.quads(subject, predicate, object, graph)
    const kept = this.removed.size ? inBase.filter(each => !this.removed.has(each)) : inBase
    return this.added.size ? kept.concat(this.added.quads(subject, predicate, object, graph)) : kept
  }

  override has(quad: Quad): boolean {
    return this.added.has(quad) || (!this.removed.has(quad) && this.base.has(quad))
  }

  /** Starts passing on the changes of the base. Until then the base holds no reference to this overlay. */
  follow(): this {
    const { base } = this
    if (this.stopFollowing || !(base instanceof EditableGraph)) return this
    const warn = (): void => {
      this.onBeforeBaseChange?.()
      this.forewarn()
    }
    const unsubscribe = base.subscribe(changes => this.onBaseChange(changes))
    base.forewarned.add(warn)
    this.stopFollowing = () => {
      unsubscribe()
      base.forewarned.delete(warn)
    }
    this.onBaseChange()
    return this
  }

  unfollow(): void {
    this.stopFollowing?.()
    this.stopFollowing = undefined
  }

  /** Moves changes into the base without altering what this graph shows, even if they were undone here meanwhile. */
  commit(changes: Changeset): void {
    const undoneSince = invert(effectOn(this, changes))
    asOneChange(() => {
      ;(this.base as EditableGraph).apply(changes)
      this.dropRedundant()
      this.apply(undoneSince)
    })
  }

  protected write({ added, removed }: Changeset): void {
    for (const each of removed) {
      if (this.added.has(each)) this.added.delete(each)
      else this.removed.add(each)
    }
    for (const each of added) {
      if (this.removed.has(each)) this.removed.delete(each)
      else this.added.add(each)
    }
    this.edits.advance()
  }

  private onBaseChange(changes?: Changeset): void {
    this.dropRedundant(changes)
    this.announce(changes)
  }

  private dropRedundant({ added, removed }: Changeset = this.changes): void {
    const size = this.added.size + this.removed.size
    for (const each of added) if (this.base.has(each)) this.added.delete(each)
    for (const each of removed) if (!this.base.has(each)) this.removed.delete(each)
    if (this.added.size + this.removed.size < size) this.edits.advance()
  }
}

/** How a graph would look after changes. The graph itself stays as it is. */
export function preview(graph: Graph, changes: Changeset): Overlay {
  const overlay = new Overlay(graph)
  overlay.apply(changes)
  return overlay
}
