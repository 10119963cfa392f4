import { batch } from '@preact/signals-core'
import { rdf } from '../rdf/namespaces.js'
import { isResource, isTriple, quad, termKey, type Quad, type Term } from '../rdf/terms.js'
import { Revision } from '../util/revision.js'
import { compose, effectOn, invert, isEmpty, touchedQuads, type Changeset } from './changeset.js'
import { Dataset } from './dataset.js'
import { reachable, union, type Graph } from './graph.js'
import { Overlay } from './overlay.js'

/** State outside the graph that belongs to an edit, such as the chosen branch of an sh:or. */
export interface SideEffect {
  redo(): void
  undo(): void
}

interface Step {
  changes: Changeset
  sideEffects: SideEffect[]
}

/** A node that lost every link to it does not stay just because it still points at something that does. */
function wasUnlinked(everAdded: Graph, node: Term, links: Graph): boolean {
  return !links.quads(null, null, node).length && everAdded.quads(null, null, node).length > 0
}

/** An annotation hangs on the subject of its triple, as if that linked to it. */
function withLinksToAnnotations(graph: Graph): Graph {
  const links = graph
    .quads(null, rdf.reifies)
    .flatMap(({ subject, object }) => (isTriple(object) ? quad(object.subject, object.predicate, subject) : []))
  return union(graph, new Dataset(links))
}

/** The record, the older nodes that got new triples, and the new nodes that hang on them in either direction. */
function linkedNodes(base: Graph, everAdded: Graph, links: Graph, record: Term): Set<string> {
  const isNew = (node: Term): boolean => isResource(node) && !base.describes(node)
  const isMadeHere = (node: Term): boolean => isNew(node) && everAdded.describes(node)
  const older = links.subjects(null, null).filter(node => !isNew(node))
  const linked = reachable([record, ...older], node => {
    const incoming = node.equals(record) || isMadeHere(node) ? links.quads(null, null, node) : []
    const sources = incoming.filter(link => !link.predicate.equals(rdf.type)).map(link => link.subject)
    return [
      ...links.objects(node, null).filter(isNew),
      ...sources.filter(source => !wasUnlinked(everAdded, source, links)),
    ]
  })
  return new Set(linked.map(termKey))
}

function perform(graph: Overlay, changes: Changeset, sideEffect?: SideEffect): Step {
  const effect = graph.apply(changes)
  sideEffect?.redo()
  return { changes: effect, sideEffects: sideEffect ? [sideEffect] : [] }
}

/** One form's unsaved edits, with undo. */
export class Draft extends Overlay {
  onWrite?: (effect: Changeset) => void
  private done: Step[] = []
  private undone: Step[] = []
  private everAdded = new Dataset()
  private readonly history = new Revision()

  get canUndo(): boolean {
    this.history.watch()
    return this.done.length > 0
  }

  get canRedo(): boolean {
    this.history.watch()
    return this.undone.length > 0
  }

  /** What the undo steps have changed, which leaves out what a new record started with. */
  get entered(): Changeset {
    return compose(...this.done.map(step => step.changes))
  }

  /** Every quad that it changes, or that undoing or redoing would. */
  get touched(): Quad[] {
    return [this, ...this.done, ...this.undone].flatMap(each => touchedQuads(each.changes))
  }

  /** Makes all its changes one undo step. */
  joinSteps(): void {
    const sideEffects = this.done.flatMap(step => step.sideEffects)
    this.done = this.hasChanges ? [{ changes: this.changes, sideEffects }] : []
    this.undone = []
    this.history.advance()
  }

  /** Applies changes as one undo step. Returns false where there was nothing to do. */
  edit(changes: Changeset, sideEffect?: SideEffect): boolean {
    return batch(() => {
      const step = perform(this, changes, sideEffect)
      if (isEmpty(step.changes) && !sideEffect) return false
      this.done.push(step)
      this.undone = []
      this.history.advance()
      return true
    })
  }

  /** Applies changes as a part of the last undo step. */
  amend(changes: Changeset, sideEffect?: SideEffect): void {
    const step = batch(() => perform(this, changes, sideEffect))
    const last = this.done.at(-1)
    if (!last) return
    // What the step added and the amendment removed was never there, so undoing must not bring it in.
    last.changes = invert(effectOn(this, compose(invert(step.changes), invert(last.changes))))
    last.sideEffects.push(...step.sideEffects)
  }

  undo(): boolean {
    return this.travel(this.done, this.undone, step => {
      this.apply(invert(step.changes))
      for (const each of step.sideEffects.toReversed()) each.undo()
    })
  }

  redo(): boolean {
    return this.travel(this.undone, this.done, step => {
      this.apply(step.changes)
      for (const each of step.sideEffects) each.redo()
    })
  }

  /** Drops all edits and their history. */
  clear(): void {
    batch(() => {
      this.apply(invert(this.changes))
      this.done = []
      this.undone = []
      this.everAdded = new Dataset()
      this.history.advance()
    })
  }

  /** The changes to save for a record: all, less the nodes that this draft made and then unlinked. */
  changesFor(record: Term): Changeset {
    const { added, removed } = this.changes
    const [wasLinked, isLinked] = [this.everAdded, this.added].map(links =>
      linkedNodes(this.base, this.everAdded, withLinksToAnnotations(links), record),
    )
    return {
      added: added.filter(({ subject }) => isLinked.has(termKey(subject)) || !wasLinked.has(termKey(subject))),
      removed,
    }
  }

  protected override write(effect: Changeset): void {
    // What only comes back after being removed was not made here.
    for (const each of effect.added) if (!this.removed.has(each)) this.everAdded.add(each)
    super.write(effect)
    this.onWrite?.(effect)
  }

  private travel(from: Step[], to: Step[], replay: (step: Step) => void): boolean {
    const step = from.pop()
    if (!step) return false
    to.push(step)
    batch(() => {
      replay(step)
      this.history.advance()
    })
    return true
  }
}
