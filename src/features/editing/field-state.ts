import { batch, computed, signal } from '@preact/signals-core'
import type { Graph } from '../../foundations/graph/graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { expandCurie } from '../../foundations/rdf/iris.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { isBlank, isNamed, sameTerm, termKey, type Term } from '../../foundations/rdf/terms.js'
import { Revision } from '../../foundations/util/revision.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { valuesOf, widgetName } from '../../shacl/model/vocabulary.js'
import { ListAccess, PathAccess, type Entry } from '../../shacl/shapes/path-access.js'
import { valuesAt } from '../../shacl/shapes/path.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import type { FieldHints } from '../../store/config/hints.js'
import { hinting } from '../presentation/presentation.js'
import type { FieldLists } from './field-lists.js'
import { isInUse } from './in-use.js'
import type { NodeState } from './node-state.js'
import { branchNeeds } from './parts.js'
import { hasPresets } from './presets.js'
import { matchRows, padded } from './row-matching.js'
import { Row } from './row.js'
import type { Session } from './session.js'

let fieldCount = 0

/** A field of one node on screen: its rows, and whether it has been touched. */
export class FieldState {
  readonly id = `field-${++fieldCount}`
  /** Advances when rows come or go without the graph changing. */
  readonly revision = new Revision()
  readonly session: Session
  private readonly touched = signal(false)
  private known: Row[] = []
  private readonly shared = new Set<string>()
  private wasLacking = false
  private readonly currentRows = computed(() => {
    this.revision.watch()
    const { entries } = this
    this.known = padded(this, matchRows(this, this.known, entries))
    return this.known
  })

  /** `model` is replaced when a chosen branch adds constraints to the same path. */
  constructor(
    readonly node: NodeState,
    public model: FieldModel,
  ) {
    this.session = node.session
  }

  get rows(): Row[] {
    return this.currentRows.value
  }

  get isTouched(): boolean {
    return this.touched.value
  }

  get isReadOnly(): boolean {
    const { model, node, hints } = this
    if (!model.takesValues || node.isReadOnly) return true
    const isLocked = typeof hints.read_only === 'boolean' ? hints.read_only : model.isReadOnly
    return isLocked && !this.isUnlocked
  }

  /** A locked field that lacks a required value would stop the record from ever being saved. */
  private get isUnlocked(): boolean {
    const { model, node, session } = this
    if (!model.minCount || !session.isAttempted.value) return false
    this.wasLacking ||= node.isInGraph && this.entries.length < model.minCount
    return this.wasLacking
  }

  get hints(): FieldHints {
    return this.node.presentation.of(this.model)
  }

  /** A hidden field keeps its values and its constraints. One that holds text that did not parse stays in sight. */
  get isHidden(): boolean {
    const { model, hints } = this
    const isTurnedOff = typeof hints.hidden === 'boolean' ? hints.hidden : model.isHidden
    const isWaiting = !!hints.when && !hinting.current!.meetsConditions(this)
    const isHidden =
      isTurnedOff ||
      isWaiting ||
      !!branchNeeds.ifLoaded?.isSpareSynonym(this) ||
      (!model.maxCount && !this.entries.length)
    return isHidden && !this.session.rejectedRows.some(row => row.field === this)
  }

  /** Whether its values are short texts side by side, with one input for the next. */
  get hasChips(): boolean {
    const { rule, maxCount } = this.model
    const first = rule.kinds[0] ?? rule
    const editor = this.editorFor(first)
    const isAskedFor = editor === 'KeywordsEditor' && first.allowsKind('keywords')
    const isLikely = !editor && first.likely.kind === 'keywords' && !this.hints.options
    const hasNotes = valuesOf(this.model.shapes, sh.reifierShape, sh.reificationRequired).length > 0
    return maxCount > 1 && (isAskedFor || isLikely) && !this.model.isList && !hasNotes
  }

  label(locale: Locale = this.session.locale): string {
    return this.node.presentation.label(this.model, locale)
  }

  /** The code lists and look-ups that a value is picked from. */
  listsFor(rule: ValueRule): FieldLists | undefined {
    return this.session.store.plugins.part('listsOf')?.(this, rule)
  }

  /** The editor that a hint or the shapes ask for. A general one in the shapes yields to a better one of its kind. */
  editorFor(rule: ValueRule): string | undefined {
    const { editor } = this.hints
    if (typeof editor === 'string') return widgetName(expandCurie(editor, this.session.store.prefixes) ?? editor)
    if (this.listsFor(rule)?.isPicked) return 'InstancesSelectEditor'
    const { kind = '' } = rule.likely
    if (rule.editor === 'TextFieldEditor' && /^(date|bytes|email|phone|address|keywords)$/.test(kind)) return undefined
    if (rule.editor !== 'IRIEditor') return rule.editor
    if (rule.options) return 'EnumSelectEditor'
    if (rule.picksRecords || rule.nestedShapes.length) return 'InstancesSelectEditor'
    return kind === 'email' || kind === 'phone' ? undefined : rule.editor
  }

  get isList(): boolean {
    return this.access(this.session.graph.watched) instanceof ListAccess
  }

  /** Whether it is a list whose members are lists: by the shapes, or else by those that it has. */
  get holdsLists(): boolean {
    if (!this.isList) return false
    const { entries, session, model } = this
    const areLists = entries.length > 0 && entries.every(({ value }) => session.graph.list(value))
    const isOwnShape = (shape: Term): boolean => model.rule.shapes.some(each => each.term.equals(shape))
    return areLists || !model.rule.read(sh.memberShape).every(isOwnShape)
  }

  get canAdd(): boolean {
    return !this.isReadOnly && this.rows.length < this.model.maxCount
  }

  get entries(): Entry[] {
    const { node, model, session } = this
    if (model.isOwnAddress && session.madeNodes.has(termKey(node.term))) return []
    if (model.isIdentifier) return isNamed(node.term) ? [{ id: 'identifier', value: node.term }] : []
    const all = this.access(session.graph.watched).read()
    const isOwn = ({ value }: Entry): boolean => node.ownerOf(value, model) === model.key
    if (!model.qualifier) return all.filter(isOwn)
    // A value that another qualified field shows may count here too. It then stays while it is edited.
    const mayShare = all.filter(isOwn).length < model.minCount && !model.shapes[0].is(sh.qualifiedValueShapesDisjoint)
    for (const { id, value } of mayShare ? all : [])
      if (session.validator.verdict(value, model.qualifier) !== Verdict.Fails) this.shared.add(id)
    return all.filter(entry => isOwn(entry) || this.shared.has(entry.id))
  }

  /** New values join their siblings, unless a template or the page names a graph. */
  get targetGraph(): Term {
    const { node, model, session } = this
    const template = node.model.graphTemplate && (model.graphTemplate ?? node.model.graphTemplate)
    const templated = template ? node.graphNamedBy(template) : undefined
    return templated ?? session.options.graph ?? this.access().currentGraph ?? node.graph
  }

  access(graph: Graph = this.session.graph): PathAccess {
    const { path, isList } = this.model
    const holdsList = (): boolean =>
      valuesAt(graph, this.node.term, path).some(value => isBlank(value) && graph.object(value, rdf.first))
    const mayHoldList = (): boolean => !this.model.rule.nestedShapes.length && holdsList()
    return new (isList || mayHoldList() ? ListAccess : PathAccess)(graph, this.node.term, path)
  }

  /** Rows are matched to the graph when they are read. An edit must not wait for the next rendering to do that. */
  catchUp(): void {
    this.currentRows.peek()
  }

  /** It may be asked while the rows are being worked out. A row that is being added then comes last. */
  placeOf(row: Row): number {
    const place = this.known.indexOf(row)
    return place < 0 ? this.known.length : place
  }

  touch(): void {
    this.touched.value = true
  }

  /** Keeps a value in this field, where qualified shapes share its path. */
  claim(value: Term): void {
    this.node.claim(value, this.model)
  }

  /** Why a row cannot take a value, if there is a reason besides the shapes. */
  objectionTo(value: Term | undefined, row: Row): string | undefined {
    const { session, model } = this
    if (sameTerm(value, row.value)) return undefined
    if (model.isIdentifier) {
      if (!isNamed(value)) return session.locale.t('expectIri')
      return isInUse(session.knowledge, value) ? session.locale.t('iriInUse') : undefined
    }
    const access = this.access()
    const isRepeat = !(access instanceof ListAccess) && access.read().some(entry => sameTerm(entry.value, value))
    return isRepeat ? session.locale.t('alreadyThere') : undefined
  }

  /** Shows one more empty row, which changes nothing in the draft. */
  offerRow(): Row {
    const row = new Row(this)
    this.known = [...this.rows, row]
    this.revision.advance()
    return row
  }

  add(): Row {
    return batch(() => {
      const row = this.offerRow()
      if (this.holdsLists) row.set(rdf.nil)
      else if (row.nested && hasPresets(row.nested)) row.enter()
      return row
    })
  }

  remove(row: Row): void {
    batch(() => {
      const wasRejected = !!row.reading.problem && !row.value
      row.set(undefined)
      this.known = this.known.filter(each => each !== row)
      if (wasRejected) this.session.announceEdit()
    })
  }

  /** Shows these values first and in this order, which changes nothing in the draft. */
  sortRows(values: Term[]): void {
    const places = new Map(values.map((value, place) => [termKey(value), place]))
    const placeOf = ({ value }: Row): number => (value && places.get(termKey(value))) ?? values.length
    this.known = this.rows.toSorted((a, b) => placeOf(a) - placeOf(b))
    this.revision.advance()
  }

  move(row: Row, target: Row | undefined): void {
    const access = this.access()
    if (access instanceof ListAccess && row.entry && target?.entry)
      this.session.edit(access.move(row.entry, target.entry))
  }
}
