import { batch } from '@preact/signals-core'
import { adding, compose, noChanges, type Changeset } from '../../foundations/graph/changeset.js'
import {
  includesTerm,
  isBlank,
  isLiteral,
  literal,
  quad,
  sameTerm,
  type Quad,
  type Term,
} from '../../foundations/rdf/terms.js'
import { Revision } from '../../foundations/util/revision.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import type { Entry } from '../../shacl/shapes/path-access.js'
import type { Hints } from '../../store/config/hints.js'
import { branchFor } from './branches.js'
import { bringAlong } from './bring-along.js'
import type { PickDetails } from './bringing.js'
import type { FieldLists } from './field-lists.js'
import type { FieldState } from './field-state.js'
import { nestedModelOf } from './nesting.js'
import type { NodeState } from './node-state.js'
import { alternatives, sharedKeys, valueNotes } from './parts.js'
import type { Reader, Reading } from './reading.js'
import type { Direction } from './text-direction.js'

let rowCount = 0

/** One value of a field, or the empty place for one. It keeps what is on screen but not in the graph. */
export class Row {
  readonly id = `value-${++rowCount}`
  readonly revision = new Revision()
  entry?: Entry
  /** The value that was just written, by which the row finds its entry. */
  expected?: Term
  /** Text that is being typed, or that did not parse. */
  typed?: { text: string; read: Reader }
  reading: Reading = {}
  /** The language that the user gave. */
  language?: string
  /** What they typed for it, where that names no language. */
  unknownLanguage?: string
  /** The direction that the user chose for its text, until the value has it. Empty for none. */
  direction?: Direction
  /** Set where a record is picked rather than filled in here. */
  isLinking = false
  /** The triples that held the value before it was cleared. A new value takes their graph and their alternative. */
  private vacated: Quad[] = []
  private nestedNode?: NodeState
  private nestedModel?: NodeModel | null
  /** The editor under which the nested form was worked out. */
  private nestedBy?: string

  constructor(
    readonly field: FieldState,
    private branch?: ValueRule,
  ) {}

  get value(): Term | undefined {
    return this.entry?.value
  }

  /** The fixed or default value that the row shows while its node is not yet in the graph. */
  get preset(): Term | undefined {
    const { model, node } = this.field
    return model.presets.length && !this.entry && !node.isInGraph ? model.presets[this.field.placeOf(this)] : undefined
  }

  get shownValue(): Term | undefined {
    return this.value ?? this.preset
  }

  /** The field's rule, or the chosen one of its branches. The choice holds until the value changes from outside. */
  get rule(): ValueRule {
    const { model, session } = this.field
    const { branches } = model.rule
    if (!branches.length) return model.rule
    const { shownValue: value } = this
    if (!this.branch || !branches.includes(this.branch))
      this.branch = (value && branchFor(session, value, branches)) ?? branches[0]
    const { variants } = this.branch
    // Within one input, the value alone says which branch it is.
    return value && variants.length > 1 ? branchFor(session, value, variants)! : this.branch
  }

  get editor(): string | undefined {
    return this.field.editorFor(this.rule)
  }

  get lists(): FieldLists | undefined {
    return this.field.listsFor(this.rule)
  }

  /** The hints that reach from the form around it into the record that is its value. */
  get hintsInside(): Hints[] {
    const { field } = this
    return field.node.presentation.hinted?.inside(field.model, () => field.placeOf(this)) ?? []
  }

  /** The nested form. Without a value it stands for a node that enters the graph with its first value. */
  get nested(): NodeState | undefined {
    const { session, model } = this.field
    const { entry, editor } = this
    // The head of an inner list changes, so its form stands on the cell that holds it.
    if (entry?.cell && session.graph.watched.list(entry.value)) {
      this.nestedNode ??= session.createNode(session.models.forInnerList(this.rule), entry.cell, { row: this })
      return this.nestedNode
    }
    if (this.isLinking || model.isIdentifier || this.rule.editor === 'FileEditor') return undefined
    if (this.nestedModel !== undefined && this.nestedBy !== editor) this.forgetNested()
    this.nestedBy = editor
    if (this.nestedModel === undefined) this.nestedModel = nestedModelOf(this) ?? null
    if (!this.nestedModel) return undefined
    this.nestedNode ??= session.createNode(this.nestedModel, this.value, { row: this })
    return this.nestedNode
  }

  /** The node of the nested form, if that has been made. */
  get nestedTerm(): Term | undefined {
    return this.nestedNode?.term
  }

  /** Whether the value cannot be changed here, although its field can. */
  get isFixed(): boolean {
    const { field, value } = this
    const isIndirect = field.model.path.type === 'oneOrMore' && !!value && !field.access().holds(value)
    return isIndirect || includesTerm(field.model.fixedValues, this.shownValue)
  }

  /** Takes an entry that did not come from this row: loaded, undone, or added by a wizard. */
  adopt(entry: Entry | undefined): void {
    const { nestedTerm } = this
    const isKnown =
      entry &&
      (sameTerm(entry.value, this.expected ?? this.value) ||
        [entry.value, entry.cell].some(each => nestedTerm?.equals(each)))
    this.entry = entry
    this.expected = undefined
    if (entry && !this.typed) this.direction = undefined
    if (isKnown) return
    this.branch = undefined
    this.forgetNested()
    this.isLinking = false
    if (entry) {
      this.language = undefined
      this.unknownLanguage = undefined
    }
    this.vacated = []
    this.forgetTyping()
  }

  /** Remembers text while it is typed. Nothing is written until `finish`. */
  type(text: string, read: Reader): void {
    const { node } = this.field
    // A focused input tells of its text once more as it is removed.
    if ([node, ...node.ancestors].some(each => each.isDropped)) return
    const isFirstText = !this.typed && !this.value
    this.field.catchUp()
    this.typed = { text, read }
    if (isFirstText) this.field.revision.advance()
    this.field.session.onTyping(this)
  }

  finish(): void {
    this.field.catchUp()
    const { typed, field } = this
    if (!typed || field.session.typingRow !== this) return
    field.session.typingRow = undefined
    const reading = typed.read(typed.text)
    const problem = reading.problem ?? field.objectionTo(reading.value, this)
    batch(() => {
      const wasRejected = !!this.reading.problem
      this.reading = { ...reading, problem }
      field.session.markRejected(this, !!problem)
      if (!problem) this.typed = undefined
      const wasWritten = problem ? false : this.write(reading.value, noChanges())
      // A write announces itself. Without one, the form's validity may still have changed.
      if (!wasWritten && (problem || wasRejected)) field.session.announceEdit()
      this.touch()
    })
  }

  /** Sets or clears the value. `more` is applied in the same undo step. */
  set(value: Term | undefined, more: Changeset = noChanges(), pick?: PickDetails): void {
    batch(() => {
      this.field.catchUp()
      this.forgetTyping()
      this.unknownLanguage = undefined
      const objection = this.field.objectionTo(value, this)
      if (objection) this.reading = { note: objection }
      else this.write(value, more, pick)
      this.touch()
    })
  }

  /** The value that the typed text stands for. Text that does not parse is kept as a plain string. */
  get provisionalValue(): Term | undefined {
    const { text, read } = this.typed!
    const { value, problem } = read(text)
    return problem ? literal(text.replace(/\t+/g, ' ').trim()) : value
  }

  provisionalChanges(): Changeset {
    const isPlain = this.typed && !this.field.model.isIdentifier
    return isPlain ? this.changesFor(this.provisionalValue) : noChanges()
  }

  /** The changes that put a value into this row, and the row's node into the graph if it is not yet. */
  changesFor(value: Term | undefined): Changeset {
    const { entry, field } = this
    const onOtherStep = value && alternatives.ifLoaded?.changesOnFittingStep(this, value)
    if (onOtherStep) return onOtherStep
    if (!entry) return value ? compose(field.node.entering(this), this.placing(value)) : noChanges()
    const changes = value ? field.access().replace(entry, value) : field.access().remove(entry)
    return valueNotes.ifLoaded?.withStatementsMoved(this, value, changes) ?? changes
  }

  /** Takes a branch, and the value that it is about to have in it. */
  showAs(branch: ValueRule, value: Term | undefined): void {
    this.branch = branch
    this.expected = value
    this.forgetNested()
    this.isLinking = false
    if (!value) this.entry = undefined
    this.forgetTyping()
    this.touch()
  }

  /** Switches between filling in a new record here and picking an existing one. */
  setLinking(isLinking: boolean): void {
    if (this.value) this.set(undefined)
    this.isLinking = isLinking
    this.forgetNested()
    this.revision.advance()
  }

  /** Puts a nested node into the graph before its first value, which shows its defaults. */
  enter(): void {
    const { nested } = this
    if (nested && !this.entry) this.field.session.edit(nested.entering())
  }

  /** Takes back what is being typed. */
  stopTyping(): void {
    const { session } = this.field
    if (session.typingRow !== this) return
    this.forgetTyping()
    session.activity.advance()
  }

  forgetTyping(): void {
    const { session } = this.field
    if (session.typingRow === this) session.typingRow = undefined
    if (this.reading.problem) session.markRejected(this, false)
    this.typed = undefined
    this.reading = {}
  }

  private forgetNested(): void {
    this.nestedNode = undefined
    this.nestedModel = undefined
  }

  private placing(value: Term): Changeset {
    const { field, vacated } = this
    const own = vacated.filter(each => each.subject.equals(field.node.term))
    return own.length
      ? adding(own.map(({ subject, predicate, graph }) => quad(subject, predicate, value, graph)))
      : field.access().add(value, field.targetGraph)
  }

  /** Returns whether there was anything to write. */
  private write(value: Term | undefined, more: Changeset, pick?: PickDetails): boolean {
    const { field } = this
    if (field.model.isIdentifier) return field.node.rename(value!)
    if (sharedKeys.ifLoaded?.replacesSharedRecord(this, value)) return true
    if (!value && this.preset) {
      field.session.edit(field.node.entering(this))
      return true
    }
    const brought = value && !more.added.length ? bringAlong(this, value, pick) : []
    const isSame = sameTerm(value, this.value)
    if (isSame && !more.added.length && !brought.length) return false
    // An existing record picked here stays a link, even if it has no IRI.
    if (value && !isLiteral(value) && !this.nested) this.isLinking = true
    this.commit(value, compose(more, adding(brought), isSame ? noChanges() : this.changesFor(value)))
    return true
  }

  /** Applies the changes that give the row this value, and readies it to find its entry again. */
  private commit(value: Term | undefined, changes: Changeset): void {
    const { field, entry } = this
    if (entry && !value && !entry.cell) {
      this.vacated = changes.removed.filter(each => sameTerm(each.object, entry.value) && !isBlank(each.object))
      if (isLiteral(entry.value) && entry.value.language) {
        this.language = entry.value.language
        this.direction = entry.value.direction
      }
    }
    this.expected = value
    if (value) field.claim(value)
    else this.entry = undefined
    field.session.edit(changes)
    field.catchUp()
    if (entry && !value) field.node.leaveIfEmpty()
  }

  private touch(): void {
    this.field.touch()
    this.field.revision.advance()
    this.revision.advance()
  }
}
