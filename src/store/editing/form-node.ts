import { computed, signal, untracked, type Signal } from '@preact/signals-core'
import { adding, compose, noChanges, removing, type Changeset } from '../../graph/changeset.js'
import { renaming } from '../../graph/records.js'
import { cached, maxBy } from '../../rdf/collections.js'
import { rdf } from '../../rdf/namespaces.js'
import {
  defaultGraph,
  includesTerm,
  isLiteral,
  literal,
  namedNode,
  quad,
  sameTerm,
  termKey,
  type Quad,
  type Term,
} from '../../rdf/terms.js'
import type { Field } from '../../shapes/model/field.js'
import type { NodeModel } from '../../shapes/model/node-model.js'
import { isPredicate } from '../../shapes/path.js'
import { Verdict } from '../../shapes/validation/constraint.js'
import { ListAccess, PathAccess } from './access.js'
import { closeness } from './branches.js'
import { FormField } from './form-field.js'
import { Namer } from './identifiers.js'
import { classesFor } from './new-records.js'
import { NodeChoices } from './node-choices.js'
import type { Row } from './row.js'
import type { Session } from './session.js'

/** How a node hangs in its form: as the value of a row, by triples of its own, or not at all for the record itself. */
export interface Attachment {
  row?: Row
  anchor?: () => Quad[]
}

const DEEPEST_EMPTY_NESTING = 3

/** One node on screen: the record, or a node nested in it. */
export class FormNode {
  readonly choices: NodeChoices
  readonly parent?: FormNode
  readonly depth: number
  /** The types it gets when it enters the graph. */
  readonly classes: Term[]
  /** Set while a template still decides its IRI. */
  namer?: Namer
  private readonly currentTerm: Signal<Term>
  private readonly isMadeHere: boolean
  private readonly states = new Map<string, FormField>()
  private readonly owners = new Map<string, string>()
  private readonly currentModel = computed(() => this.choices.model())

  constructor(
    readonly session: Session,
    readonly baseModel: NodeModel,
    term: Term | undefined,
    readonly attachment: Attachment,
  ) {
    const { row, anchor } = attachment
    this.parent = row?.field.node
    this.depth = this.parent ? this.parent.depth + 1 : Number(!!anchor)
    this.classes =
      row || anchor
        ? classesFor(session.knowledge, baseModel, row?.rule)
        : (session.options.classes ?? baseModel.classes)
    this.isMadeHere = !term || (!!anchor && !session.graph.describes(term))
    const namer = term
      ? undefined
      : new Namer(session, session.options, baseModel, this.classes, row?.rule ?? session.options.rule)
    this.namer = namer?.template ? namer : undefined
    this.currentTerm = signal(term ?? namer!.name())
    this.choices = new NodeChoices(this)
  }

  get term(): Term {
    return this.currentTerm.value
  }

  /** The model with the chosen branches merged in. */
  get model(): NodeModel {
    return this.currentModel.value
  }

  get isReadOnly(): boolean {
    return !!this.attachment.row?.field.isReadOnly
  }

  /** False for a nested form that has no value yet. */
  get isInGraph(): boolean {
    const { row, anchor } = this.attachment
    if (row) return row.field.rows.includes(row) && !!row.entry
    return !anchor || this.session.graph.watched.describes(this.term)
  }

  get ancestors(): FormNode[] {
    return this.parent ? [this.parent, ...this.parent.ancestors] : []
  }

  /** Whether showing it would go round in a circle: the same node again, or empty forms without end. */
  get repeatsAnAncestor(): boolean {
    if (this.attachment.row?.entry) return this.ancestors.some(each => sameTerm(each.term, this.term))
    const empty = this.ancestors.filter(each => each.attachment.row && !each.attachment.row.entry)
    return (
      empty.length >= DEEPEST_EMPTY_NESTING ||
      this.ancestors.some(each => each.baseModel.roots[0] === this.baseModel.roots[0])
    )
  }

  /** The graph that the node's triples are in, or are to go into. */
  get graph(): Term {
    const { session, parent, baseModel } = this
    const templated = baseModel.graphTemplate && this.graphNamedBy(baseModel.graphTemplate)
    return (
      session.graph.quads(this.term)[0]?.graph ?? (templated || session.options.graph) ?? parent?.graph ?? defaultGraph
    )
  }

  graphNamedBy(template: string): Term | undefined {
    const iri = new Namer(this.session, this.session.options, this.baseModel, this.classes).fill(template, this.term)
    return iri ? namedNode(iri) : undefined
  }

  field(model: Field): FormField {
    const state = cached(this.states, model.key, () => new FormField(this, model))
    if (state.model !== model && this.model.fields.includes(model)) {
      state.model = model
      state.revision.advance()
    }
    return state
  }

  /** The key of the field that shows a value. Only qualified shapes make this a question, and the answer holds. */
  ownerOf(value: Term, asking: Field): string {
    const rivals = this.model.sharingPath(asking)
    if (rivals.length < 2) return asking.key
    const { session } = this
    const score = ({ qualifier, rule }: Field): number => {
      if (!qualifier) return 5000
      return session.validator.verdict(value, qualifier) === Verdict.Fails
        ? closeness(session, value, rule, [qualifier])
        : 1e6
    }
    return cached(this.owners, `${asking.pathKey} ${termKey(value)}`, () => untracked(() => maxBy(rivals, score)!.key))
  }

  claim(value: Term, field: Field): void {
    if (this.model.sharingPath(field).length > 1) this.owners.set(`${field.pathKey} ${termKey(value)}`, field.key)
  }

  /** The changes that bring a nested node into the graph, if it is not there yet. `except` is about to get its own value. */
  entering(except?: Field): Changeset {
    const { row, anchor } = this.attachment
    if (this.isInGraph) return noChanges()
    row?.field.claim(this.term)
    return compose(row ? row.changesFor(this.term) : adding(anchor!()), this.seed(except))
  }

  /** The types, defaults and fixed values of a new node. */
  seed(except?: Field): Changeset {
    const { term, graph, session } = this
    const fields = this.model.fields.filter(field => !field.isIdentifier)
    const values = fields.flatMap(field => {
      const defaults = field === except ? [] : field.defaults
      const access = new (field.isList ? ListAccess : PathAccess)(session.graph, term, field.path)
      const wanted = [...field.fixedValues, ...(field.fixedValues.length >= field.maxCount ? [] : defaults)]
      return wanted
        .slice(0, field.isList ? 1 : undefined)
        .map(value => access.add(value, this.field(field).targetGraph))
    })
    return compose(adding(this.classes.map(type => quad(term, rdf.type, type, graph))), ...values)
  }

  /** A node made here leaves the graph again with its last value: an empty form is no triple. */
  leaveIfEmpty(): void {
    const { session, attachment, term } = this
    const { row, anchor } = attachment
    if (!this.isMadeHere || !(row ?? anchor) || !this.isInGraph || session.graph.base.describes(term)) return
    const own = session.graph.quads(term)
    const isGiven = ({ predicate, object }: Quad): boolean =>
      predicate.equals(rdf.type) ||
      (!!anchor && !predicate.equals(rdf.value)) ||
      this.model.fields.some(field => isPredicate(field.path, predicate) && includesTerm(field.fixedValues, object))
    if (!own.every(isGiven)) return
    const changes = compose(row?.changesFor(undefined) ?? noChanges(), removing(own))
    if (row) row.entry = undefined
    session.graph.amend(changes)
    this.parent?.leaveIfEmpty()
  }

  /** Gives the node another IRI, with its triples and the links to it. Returns whether anything changed. */
  rename(to: Term, { automatic = false } = {}): boolean {
    const { session, namer, term: from } = this
    if (sameTerm(from, to)) return false
    const become = (term: Term, naming?: Namer) => (): void => {
      this.namer = naming
      this.currentTerm.value = term
      this.attachment.row?.field.claim(term)
    }
    const sideEffect = { redo: become(to, automatic ? namer : undefined), undo: become(from, namer) }
    if (!this.isInGraph) {
      sideEffect.redo()
      if (!automatic) session.edit(this.entering())
      return !automatic
    }
    const { added, removed } = renaming(session.graph, from, to)
    const restated = (each: Quad): Quad =>
      each.predicate.equals(session.forms.options.idProperty) &&
      isLiteral(each.object) &&
      each.object.value === from.value
        ? quad(each.subject, each.predicate, literal(to.value, each.object.datatype), each.graph)
        : each
    if (automatic) session.graph.amend({ added: added.map(restated), removed }, sideEffect)
    else session.edit({ added: added.map(restated), removed }, sideEffect)
    return true
  }

  /** The changes that fit the node to other fields: what only the old ones have a place for goes. */
  reshapingTo(fields: Field[], classes: Term[] = this.classes): Changeset {
    const { session, term, graph } = this
    const kept = new Set(fields.map(field => field.pathKey))
    const dropped = this.model.fields.filter(field => !kept.has(field.pathKey) && !field.isReadOnly)
    const removals = dropped.flatMap(({ path }) => {
      const access = new PathAccess(session.graph, term, path)
      return access.read().map(entry => access.remove(entry))
    })
    const known = new Set(this.model.fields.map(field => field.key))
    const fixed = fields
      .filter(field => !known.has(field.key))
      .flatMap(field =>
        field.fixedValues.map(value => new PathAccess(session.graph, term, field.path).add(value, graph)),
      )
    const oldTypes = this.classes
      .filter(type => !includesTerm(classes, type))
      .flatMap(type => session.graph.quads(term, rdf.type, type))
    const newTypes = classes
      .filter(type => !includesTerm(this.classes, type))
      .map(type => quad(term, rdf.type, type, graph))
    return compose(...removals, { removed: oldTypes, added: newTypes }, ...fixed)
  }
}
