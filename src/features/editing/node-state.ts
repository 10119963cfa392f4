import { computed, signal, untracked, type Signal } from '@preact/signals-core'
import { adding, compose, noChanges, removing, type Changeset } from '../../foundations/graph/changeset.js'
import { renaming } from '../../foundations/graph/records.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import {
  defaultGraph,
  isLiteral,
  isTriple,
  literal,
  namedNode,
  quad,
  sameTerm,
  termKey,
  type Quad,
  type Term,
} from '../../foundations/rdf/terms.js'
import { cached, maxBy } from '../../foundations/util/collections.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import { fieldsIn, type Section } from '../presentation/arrangement.js'
import { hinting, presentationOf, type Presentation } from '../presentation/presentation.js'
import { closeness } from './branches.js'
import { FieldState } from './field-state.js'
import { Namer } from './identifiers.js'
import { classesFor, classOptionsFor } from './new-records.js'
import { NodeChoices } from './node-choices.js'
import { shapeLogic } from './parts.js'
import { isGiven, seed } from './presets.js'
import type { Row } from './row.js'
import type { Session } from './session.js'

/** How a node hangs in its form: as the value of a row, by triples of its own, or not at all for the record itself. */
export interface Attachment {
  row?: Row
  anchor?: () => Quad[]
}

const DEEPEST_EMPTY_NESTING = 3

/** The node's fields under the config's hints and those of its form. */
function present(node: NodeState): Presentation {
  const { session, model, baseModel, attachment } = node
  const { store, graph, knowledge } = session
  if (session.options.ignoresHints) return presentationOf(store, model, baseModel, [])
  const { definitions } = store
  const types = (): Term[] => [...graph.watched.objects(node.term, rdf.type), ...node.classes]
  const configured =
    (definitions.config.hints && hinting.current?.configuredHints(definitions, baseModel, types(), knowledge)) || []
  const given = attachment.row?.hintsInside ?? (node.depth ? [] : session.hints.value)
  return presentationOf(store, model, baseModel, [...configured, ...given])
}

/** One node on screen: the record, or a node nested in it. */
export class NodeState {
  /** Set on a record's root when a reset or a given value has taken its place. */
  isDropped?: boolean
  readonly choices: NodeChoices
  readonly parent?: NodeState
  readonly depth: number
  /** The types it gets when it enters the graph. */
  readonly classes: Term[]
  /** The classes that the user chooses between, where the shapes allow a new node several. */
  readonly classOptions: Term[]
  /** Set while a template still decides its IRI. */
  namer?: Namer
  private readonly currentTerm: Signal<Term>
  private readonly isMadeHere: boolean
  private readonly states = new Map<string, FieldState>()
  private readonly owners = new Map<string, string>()
  private readonly currentModel = computed(() => shapeLogic.ifLoaded?.modelOf(this) ?? this.choices.model())
  private readonly currentPresentation = computed(() => present(this))

  constructor(
    readonly session: Session,
    readonly baseModel: NodeModel,
    term: Term | undefined,
    readonly attachment: Attachment,
  ) {
    const { row, anchor } = attachment
    this.parent = row?.field.node
    this.depth = this.parent ? this.parent.depth + 1 : Number(!!anchor)
    const givenClasses = row || anchor ? undefined : session.options.classes
    const rule = row?.rule
    this.classes = givenClasses ?? classesFor(session.knowledge, baseModel, rule)
    const isExisting = !!term && session.graph.base.describes(term)
    this.classOptions = givenClasses || isExisting ? [] : classOptionsFor(session.knowledge, baseModel, rule)
    if (term) {
      this.isMadeHere = anchor ? !session.graph.describes(term) : !!row && session.madeNodes.has(termKey(term))
    } else {
      const namer = new Namer(session, session.options, baseModel, this.classes, rule ?? session.options.rule)
      if (namer.template) this.namer = namer
      term = namer.name()
      session.madeNodes.add(termKey(term))
      this.isMadeHere = true
    }
    this.currentTerm = signal(term)
    this.choices = new NodeChoices(this)
  }

  get term(): Term {
    return this.currentTerm.value
  }

  /** The model with the chosen branches merged in, and as the shapes' conditions and targets have it. */
  get model(): NodeModel {
    return this.currentModel.value
  }

  get presentation(): Presentation {
    return this.currentPresentation.value
  }

  /** The fields and groups in the order of the screen. */
  get sections(): Section[] {
    return this.presentation.sections(!this.depth)
  }

  get fieldsInOrder(): FieldModel[] {
    return fieldsIn(this.sections)
  }

  /** Whether it was made here, and holds nothing that the user entered. */
  get isPristine(): boolean {
    const { graph } = this.session
    return !graph.base.describes(this.term) && graph.watched.quads(this.term).every(each => isGiven(this, each, true))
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

  get ancestors(): NodeState[] {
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

  field(model: FieldModel): FieldState {
    const state = cached(this.states, model.key, () => new FieldState(this, model))
    if (state.model !== model && this.model.fields.includes(model)) {
      state.model = model
      state.revision.advance()
    }
    return state
  }

  /** The key of the field that shows a value. Only qualified shapes make this a question, and the answer holds. */
  ownerOf(value: Term, asking: FieldModel): string {
    const rivals = this.model.sharingPath(asking)
    if (rivals.length < 2) return asking.key
    const { session } = this
    const score = ({ qualifier, rule }: FieldModel): number => {
      if (!qualifier) return 5000
      const fails = session.validator.verdict(value, qualifier) === Verdict.Fails
      return fails ? closeness(session, value, rule, [qualifier]) : 1e6
    }
    return cached(this.owners, `${asking.pathKey} ${termKey(value)}`, () => untracked(() => maxBy(rivals, score)!.key))
  }

  claim(value: Term, field: FieldModel): void {
    if (this.model.sharingPath(field).length > 1) this.owners.set(`${field.pathKey} ${termKey(value)}`, field.key)
  }

  /** The changes that bring a nested node into the graph, unless it is there. `except` gets its own value. */
  entering(except?: Row): Changeset {
    const { row, anchor } = this.attachment
    if (this.isInGraph) return noChanges()
    row?.field.claim(this.term)
    return compose(row ? row.changesFor(this.term) : adding(anchor!()), seed(this, except))
  }

  /** A node made here leaves the graph again with its last value: an empty form is no triple. */
  leaveIfEmpty(): void {
    const { session, attachment, term } = this
    const { row, anchor } = attachment
    if (!(row ?? anchor) || !this.isInGraph || session.graph.base.describes(term) || !this.isMadeHere) return
    const own = session.graph.quads(term)
    // Behind a single input, defaults are out of sight, and no reason to stay.
    const isEntered = (each: Quad): boolean =>
      anchor ? each.predicate.equals(rdf.value) : !isGiven(this, each, !!this.model.keyField)
    if (own.some(isEntered)) return
    const changes = compose(row?.changesFor(undefined) ?? noChanges(), removing(own))
    if (row) row.entry = undefined
    session.graph.amend(session.withOrphansRemoved(changes))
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
    const restated = (each: Quad): Quad => {
      const { subject, predicate, object, graph } = each
      if (isTriple(object)) return quad(subject, predicate, restated(object), graph)
      const statesOldIri =
        predicate.equals(session.models.options.idProperty) && isLiteral(object) && object.value === from.value
      return statesOldIri ? quad(subject, predicate, literal(to.value, object.datatype), graph) : each
    }
    const changes = { added: added.map(restated), removed }
    if (automatic) session.graph.amend(changes, sideEffect)
    else session.edit(changes, sideEffect)
    return true
  }
}
