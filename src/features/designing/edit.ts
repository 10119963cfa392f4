import { adding, removing, type Changeset } from '../../foundations/graph/changeset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { Overlay } from '../../foundations/graph/overlay.js'
import { describe, withOrphansRemoved } from '../../foundations/graph/records.js'
import { rdf, xsd } from '../../foundations/rdf/namespaces.js'
import { blankNode, defaultGraph, isBlank, literal, quad } from '../../foundations/rdf/terms.js'
import type { Quad, Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'

/** One thing that is said of a node. */
export type Fact = [predicate: Term, object: Term]

export const numberTerm = (value: number): Term =>
  literal(String(value), Number.isInteger(value) ? xsd.integer : xsd.decimal)

export const booleanTerm = (value: boolean): Term => literal(String(value), xsd.boolean)

/** Builds one changeset on the shapes, step by step. Each step sees what the earlier ones did. */
export class Edit {
  readonly graph: Overlay
  private readonly home: Term

  /** New nodes go into the named graph that `near` is described in. */
  constructor(
    private readonly base: Graph,
    near?: Term,
  ) {
    this.graph = new Overlay(base)
    this.home = (near && base.quads(near)[0]?.graph) ?? defaultGraph
  }

  /** A blank node goes with the last link to it. */
  get changes(): Changeset {
    return withOrphansRemoved(this.base, this.graph.changes)
  }

  /** What several shapes say with some predicates, shape by shape. */
  find(subjects: readonly Term[], ...predicates: Term[]): Quad[] {
    return subjects.flatMap(subject => predicates.flatMap(predicate => this.graph.quads(subject, predicate)))
  }

  add(subject: Term, ...facts: Fact[]): Term {
    const graph = this.graph.quads(subject)[0]?.graph ?? this.home
    this.graph.apply(adding(facts.map(([predicate, object]) => quad(subject, predicate, object, graph))))
    return subject
  }

  remove(quads: Quad[]): void {
    this.graph.apply(removing(quads))
  }

  clear(subjects: readonly Term[], ...predicates: Term[]): void {
    this.remove(this.find(subjects, ...predicates))
  }

  /** Gives a triple another object, or removes it where there is none. */
  replace(old: Quad, object: Term | undefined): void {
    this.graph.apply({ removed: [old], added: object ? [quad(old.subject, old.predicate, object, old.graph)] : [] })
  }

  /** Changes the first value that any of the subjects has, and leaves further ones. A new one goes to the first subject. */
  set(subjects: readonly Term[], predicate: Term, value: Term | undefined): void {
    const [old] = this.find(subjects, predicate)
    if (old) this.replace(old, value)
    else if (value) this.add(subjects[0], [predicate, value])
  }

  node(...facts: Fact[]): Term {
    return this.add(blankNode(), ...facts)
  }

  list(members: Term[]): Term {
    return members.reduceRight((rest, member) => this.node([rdf.first, member], [rdf.rest, rest]), rdf.nil)
  }

  /** Says the same of another node, with blank nodes of its own. */
  copy(node: Term, to: Term = blankNode()): Term {
    const copies = new Map<string, Term>()
    const copyOf = (term: Term): Term => (isBlank(term) ? cached(copies, term.value, blankNode) : term)
    for (const { subject, predicate, object } of describe(this.graph, [node]))
      this.add(subject.equals(node) ? to : copyOf(subject), [predicate, copyOf(object)])
    return to
  }

  /** Removes what is said of a node that nothing links to any more. */
  dropIfUnused(node: Term): void {
    if (!this.graph.quads(null, null, node).length) this.remove(this.graph.quads(node))
  }
}
