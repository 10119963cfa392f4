import { batch, signal, untracked } from '@preact/signals-core'
import { compose, effectOn, invert, isEmpty, touchedQuads, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { Draft, type SideEffect } from '../../foundations/graph/draft.js'
import { asOneChange } from '../../foundations/graph/editable-graph.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { withOrphansRemoved } from '../../foundations/graph/records.js'
import { Locale } from '../../foundations/i18n/locale.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { Revision } from '../../foundations/util/revision.js'
import type { Models } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import { Validator } from '../../shacl/validation/validator.js'
import type { Hints } from '../../store/config/hints.js'
import { Labels } from '../../store/definitions/labels.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import { conflictsOf, openDraftsOf } from '../changes/state.js'
import type { FieldState } from './field-state.js'
import type { NamingOptions } from './identifiers.js'
import { startIfNew } from './new-records.js'
import { draftMerging, News } from './news.js'
import { NodeState, type Attachment } from './node-state.js'
import { bringing, ownAddress } from './parts.js'
import { recordQuads } from './record.js'
import type { Row } from './row.js'
import { Transfers } from './transfers.js'
import { changesOfTyping, isOnScreen } from './typed-text.js'
import { shapesToMeet, validateRecord } from './validating.js'

export interface SessionOptions extends NamingOptions {
  model: NodeModel
  /** The record to edit. Without one, or where the data says nothing of it, the record is new. */
  subject?: Term
  /** The types of a new record, in place of the model's. */
  classes?: Term[]
  /** Gives the triples that a new record starts with, in place of its types and defaults. */
  startsWith?(root: NodeState): Quad[]
  /** A predicate that links the record to its shape. */
  shapeReference?: Term
  /** The record is judged by `model` even while it is shown through another. */
  keepsModel?: boolean
  /** What a kept draft is filed under, where the shape and the subject do not say. */
  key?: string
  /** It is shown over the form that it works on. */
  isDialog?: boolean
  /** It has no screen, so its draft is not kept for a later visit. */
  isUnseen?: boolean
  /** For a form that shows no record, such as a wizard's. */
  ignoresHints?: boolean
  /** Records that the forms around this one are still working on. A link to them is not held against this record. */
  unfinished?: Term[]
}

export interface ServerProblem {
  node?: Term
  predicate?: Term
  /** Where it is known. The node may be renamed meanwhile. */
  field?: FieldState
  message: string
  isWarning?: boolean
}

function countAsDialog({ parent, options }: Session, step: number): void {
  if (options.isDialog && parent instanceof Session) parent.dialogs.value = parent.dialogs.peek() + step
}

/** Editing a field clears what a server found wrong with it. */
function dropEditedProblems({ serverProblems }: Session, changes: Changeset): void {
  const isAbout = ({ field, predicate }: ServerProblem, each: Quad): boolean => {
    if (!field) return !predicate || each.predicate.equals(predicate)
    const isOwn = field.model.path.type !== 'predicate' || includesTerm([each.subject, each.object], field.node.term)
    return (isOwn && each.predicate.equals(predicate)) || field.rows.some(row => each.subject.equals(row.nestedTerm))
  }
  const isEdited = (problem: ServerProblem): boolean => touchedQuads(changes).some(each => isAbout(problem, each))
  if (serverProblems.peek().length) serverProblems.value = serverProblems.peek().filter(each => !isEdited(each))
}

/** One record being edited: its draft, its validation and the state of its form. */
export class Session {
  readonly store: Store
  readonly graph: Draft
  readonly labels: Labels
  /** Set once saving was tried, from when on every problem is shown. */
  readonly isAttempted = signal(false)
  /** Advances with every committed edit, and with every keystroke. */
  readonly activity = new Revision()
  /** What a server found wrong with the record. Editing a field clears its own. */
  readonly serverProblems = signal<readonly ServerProblem[]>([])
  /** The hints for this record alone, the most general first. */
  readonly hints = signal<Hints[]>([])
  /** Set once the whole record has been validated, from when on any verdict is cheap to ask for. */
  readonly isChecked = signal(false)
  /** The keys of the nodes that its forms have made. */
  readonly madeNodes = new Set<string>()
  readonly news: News
  /** How many dialogs are working on its draft. */
  readonly dialogs = signal(0)
  /** The record that it was opened for. It stays missing after a new record is saved. */
  readonly wasAskedFor?: Term
  readonly transfers = new Transfers()
  locale = new Locale(['en'])
  typingRow?: Row
  isNew: boolean
  models!: Models
  knowledge!: Graph
  validator!: Validator
  onEdit?: () => void
  private readonly rejected = new Set<Row>()
  private readonly rejections = new Revision()
  private readonly structure = new Revision()
  private readonly currentRoot = signal<NodeState | undefined>(undefined)
  private named: NodeState[] = []
  /** The nested nodes that this form has made. Saving does not take them off the screen. */
  private readonly madeParts: NodeState[] = []
  private sawAnnotations?: boolean
  private targets?: [Term, Shape][]
  private stopKeeping?: () => void

  constructor(
    readonly parent: Workspace,
    readonly options: SessionOptions,
  ) {
    this.store = parent.store
    this.graph = new Draft(parent.graph)
    this.news = new News(this)
    this.wasAskedFor = options.subject
    this.labels = new Labels(this.store, this.graph)
    this.isNew = !options.subject || !parent.graph.describes(options.subject)
    this.graph.subscribe(changes => this.onGraphChange(changes))
    this.useModel(options.model)
    startIfNew(this)
  }

  get root(): NodeState {
    return this.currentRoot.value!
  }

  get subject(): Term {
    return this.root.term
  }

  get recordModel(): NodeModel {
    return this.options.keepsModel ? this.options.model : this.root.baseModel
  }

  /** What saving would change. */
  get changes(): Changeset {
    return this.graph.changesFor(this.subject)
  }

  /** What the text in focus would change, if it can be read. Asking does not commit it. */
  get typingChanges(): Changeset {
    return changesOfTyping(this)
  }

  /** What saving would change, with the text in focus. */
  get shownChanges(): Changeset {
    const { changes, typingRow, graph } = this
    return typingRow ? effectOn(graph.base, compose(changes, this.typingChanges)) : changes
  }

  get isDirty(): boolean {
    const isUnderWay = !!this.typingRow || this.rejectedRows.length > 0 || this.transfers.isBusy
    return isUnderWay || (this.graph.canUndo && !isEmpty(this.changes))
  }

  /** The rows whose text did not parse. */
  get rejectedRows(): Row[] {
    this.rejections.watch()
    return [...this.rejected].filter(row => isOnScreen(row) && row.reading.problem)
  }

  /** Each node of the record with each shape that it must conform to. */
  get validationTargets(): [Term, Shape][] {
    this.structure.watch()
    this.targets ??= shapesToMeet(this)
    return this.targets
  }

  /** Whether nothing stops the record from being saved. */
  get isValid(): boolean {
    if (this.rejectedRows.length) return false
    return this.validationTargets.every(target => this.validator.verdict(...target) !== Verdict.Fails)
  }

  /** Whether any annotation has been seen in the data. */
  get hasAnnotations(): boolean {
    this.sawAnnotations ||= this.graph.watched.quads(null, rdf.reifies).length > 0
    return this.sawAnnotations
  }

  get isReadyToSave(): boolean {
    return this.isValid && !conflictsOf(this).value.length
  }

  /** Validates the whole record. Gives a promise only where SPARQL constraints, or a server, are still to answer. */
  validated(): Promise<void> | undefined {
    return validateRecord(this)
  }

  /** Starts following the store. A closed session holds nothing alive, and can be opened again. */
  open(): this {
    if (!this.graph.isFollowing) countAsDialog(this, 1)
    asOneChange(() => {
      this.graph.follow()
      void this.news.merge()
    })
    openDraftsOf(this.store).add(this)
    if (!this.options.isUnseen) this.stopKeeping ??= untracked(() => this.store.plugins.part('onDraftOpened')?.(this))
    return this
  }

  close(): void {
    this.stopKeeping?.()
    this.stopKeeping = undefined
    if (this.graph.isFollowing) {
      this.news.holdWhileClosed()
      countAsDialog(this, -1)
    }
    this.graph.unfollow()
    openDraftsOf(this.store).delete(this)
  }

  /** Ends the session for good. Its draft is not kept. */
  discard(): void {
    this.transfers.cancel()
    this.typingRow = undefined
    this.rejected.clear()
    this.clear()
    this.activity.advance()
    this.close()
  }

  /** Shows the same draft through another model, as after the shapes were loaded again. */
  useModel(model: NodeModel, subject: Term | undefined = this.currentRoot.peek()?.term ?? this.options.subject): void {
    const { models, shapes } = this.store.definitions
    this.models = models
    this.knowledge = union(this.graph, shapes.background)
    this.validator = new Validator(this.graph, shapes.background, models.options.idProperty)
    this.validator.exempt = this.options.unfinished ?? []
    this.named = []
    this.typingRow = undefined
    this.targets = undefined
    this.rejected.clear()
    batch(() => {
      if (this.serverProblems.peek().some(each => each.field)) this.serverProblems.value = []
      this.currentRoot.value = this.createNode(model, subject, {})
      this.rejections.advance()
      this.structure.advance()
    })
  }

  createNode(model: NodeModel, term: Term | undefined, attachment: Attachment): NodeState {
    const node = untracked(() => {
      const plain = new NodeState(this, model, term, attachment)
      const asking = term ? undefined : ownAddress.ifLoaded?.modelAskingForAddress(plain)
      return asking ? new NodeState(this, asking, term, attachment) : plain
    })
    if (node.namer) this.named.push(node)
    if (!term && attachment.row) this.madeParts.push(node)
    return node
  }

  withOrphansRemoved(changes: Changeset): Changeset {
    return withOrphansRemoved(this.graph, changes, [this.subject, ...(this.options.unfinished ?? [])])
  }

  edit(changes: Changeset, sideEffect?: SideEffect): void {
    batch(() => {
      const whole = this.withOrphansRemoved(changes)
      const tidied = bringing.ifLoaded?.withUnneededRemoved(this.store, this.graph, whole) ?? whole
      if (!this.graph.edit(tidied, sideEffect)) return
      for (const node of this.named) if (node.namer) node.rename(node.namer.name(node.term), { automatic: true })
      this.announceEdit()
    })
  }

  undo(): void {
    this.flush()
    const [row] = this.rejectedRows.slice(-1)
    if (row) row.set(row.value)
    const hasUndone = !!row || this.graph.undo()
    if (hasUndone) this.announceEdit()
  }

  redo(): void {
    if (this.graph.redo()) this.announceEdit()
  }

  /** Commits the text that is being typed. */
  flush(): void {
    this.typingRow?.finish()
  }

  /** Moves the draft into the store, or into the draft of the form that this one was opened from. */
  save(into: (changes: Changeset) => void = changes => this.parent.edit(changes)): Changeset {
    this.flush()
    const { changes } = this
    asOneChange(() => {
      into(changes)
      this.clear()
      for (const node of this.named.splice(0)) node.namer = undefined
      this.options.subject = this.subject
      this.isAttempted.value = false
      this.isNew = false
      this.activity.advance()
    })
    return changes
  }

  reset(): void {
    this.transfers.cancel()
    batch(() => {
      this.clear()
      const { baseModel } = this.root
      this.root.isDropped = true
      this.currentRoot.value = undefined
      this.useModel(baseModel)
      startIfNew(this)
      this.isAttempted.value = false
      this.activity.advance()
    })
  }

  /** Takes up another draft in place of this one. It is one undo step. */
  resume(changes: Changeset, subject: Term = this.subject): void {
    const { baseModel } = this.root
    const previous = this.subject
    const show = (term: Term) => (): void => {
      if (!term.equals(this.subject)) {
        this.isNew = !this.graph.base.describes(term)
        this.options.subject = this.isNew ? this.wasAskedFor : term
      }
      this.root.isDropped = true
      this.useModel(baseModel, term)
    }
    this.graph.edit(compose(invert(this.graph.changes), changes), { redo: show(subject), undo: show(previous) })
    this.activity.advance()
  }

  /** The record with its draft, or all the data. What the draft made and unlinked is left out. */
  quads({ whole = false, changes = this.shownChanges } = {}): Quad[] {
    const { subject } = this
    const graph = preview(this.graph.base, changes)
    if (whole) return graph.quads()
    const parts = this.madeParts.map(node => node.term)
    const own = recordQuads(graph, this.models, subject, this.root.baseModel, changes.added, parts)
    const brought = bringing.ifLoaded?.broughtBy(this.store, graph, own) ?? []
    return brought.length ? new Dataset([...own, ...brought]).quads() : own
  }

  onTyping(row: Row): void {
    if (this.typingRow !== row) this.flush()
    void draftMerging.prefetch()
    this.typingRow = row
    this.activity.advance()
  }

  markRejected(row: Row, isRejected: boolean): void {
    // A row that loses its text while the form renders is filtered out on reading, so nothing need be told.
    if (!isRejected && !this.rejected.has(row)) return
    if (isRejected) this.rejected.add(row)
    else this.rejected.delete(row)
    queueMicrotask(() => this.rejections.advance())
  }

  announceEdit(): void {
    void draftMerging.prefetch()
    this.activity.advance()
    this.onEdit?.()
  }

  private clear(): void {
    this.graph.clear()
    this.news.forget()
    conflictsOf(this).value = []
  }

  private onGraphChange(changes?: Changeset): void {
    this.validator.invalidate(changes)
    if (changes) dropEditedProblems(this, changes)
    if (changes && touchedQuads(changes).every(({ object }) => isLiteral(object))) return
    this.targets = undefined
    this.structure.advance()
  }
}
