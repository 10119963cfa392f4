import { batch, computed, signal } from '@preact/signals-core'
import type { Graph } from '../../graph/graph.js'
import { Revision } from '../../graph/revision.js'
import { groupBy } from '../../rdf/collections.js'
import { rdf } from '../../rdf/namespaces.js'
import { isBlank, isNamed, sameTerm, termKey, type Term } from '../../rdf/terms.js'
import type { Field } from '../../shapes/model/field.js'
import { valuesAt } from '../../shapes/path.js'
import { ListAccess, PathAccess, type Entry } from './access.js'
import type { FormNode } from './form-node.js'
import { isInUse } from './identifiers.js'
import { Row } from './row.js'
import type { Session } from './session.js'

const MOST_EMPTY_ROWS = 5
let fieldCount = 0

/** A field of one node on screen: its rows, and whether it has been touched. */
export class FormField {
  readonly id = `field-${++fieldCount}`
  /** Advances when rows come or go without the graph changing. */
  readonly revision = new Revision()
  readonly session: Session
  private readonly touched = signal(false)
  private known: Row[] = []
  private readonly currentRows = computed(() => this.reconcile())

  /** `model` is replaced when a chosen branch adds constraints to the same path. */
  constructor(
    readonly node: FormNode,
    public model: Field,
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
    return this.model.isReadOnly || this.node.isReadOnly
  }

  get isList(): boolean {
    return this.access(this.session.graph.watched) instanceof ListAccess
  }

  get canAdd(): boolean {
    return !this.isReadOnly && this.rows.length < this.model.maxCount
  }

  get entries(): Entry[] {
    const { node, model, session } = this
    if (model.isIdentifier) return isNamed(node.term) ? [{ id: 'identifier', value: node.term }] : []
    return this.access(session.graph.watched)
      .read()
      .filter(entry => node.ownerOf(entry.value, model) === model.key)
  }

  /** New values join their siblings, unless a template or the page names a graph. */
  get targetGraph(): Term {
    const { node, model, session } = this
    const template = node.model.graphTemplate && (model.graphTemplate ?? node.model.graphTemplate)
    return (
      (template && node.graphNamedBy(template)) || (session.options.graph ?? this.access().currentGraph ?? node.graph)
    )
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

  add(): Row {
    const row = new Row(this)
    batch(() => {
      this.known = [...this.rows, row]
      this.revision.advance()
      if (row.nested?.model.fields.some(field => field.defaults.length || field.fixedValues.length)) row.enter()
    })
    return row
  }

  remove(row: Row): void {
    batch(() => {
      const wasRejected = !!row.reading.problem && !row.value
      row.set(undefined)
      this.known = this.known.filter(each => each !== row)
      if (wasRejected) this.session.announceEdit()
    })
  }

  move(row: Row, target: Row | undefined): void {
    const access = this.access()
    if (access instanceof ListAccess && row.entry && target?.entry)
      this.session.edit(access.move(row.entry, target.entry))
  }

  /** Matches rows to the graph's values, so that a row stays in its place while its value is edited or undone. */
  private reconcile(): Row[] {
    this.revision.watch()
    const { entries } = this
    const unclaimed = new Map(entries.map(entry => [entry.id, entry]))
    const take = (row: Row, entry: Entry | undefined): boolean =>
      !!entry && unclaimed.delete(entry.id) && (row.adopt(entry), true)

    let waiting = this.known.filter(row => !take(row, row.entry && unclaimed.get(row.entry.id)))
    const byValue = groupBy(waiting.length ? unclaimed.values() : [], entry => termKey(entry.value))
    waiting = waiting.filter(row => {
      const wanted = row.expected ?? row.nestedTerm
      return !take(row, wanted && byValue.get(termKey(wanted))?.pop())
    })
    const vacated = waiting.filter(row => row.entry)
    const spare = [...vacated, ...waiting.filter(row => !row.entry && !row.typed)]
    const added = [...unclaimed.values()].flatMap(entry => {
      const reused = spare.shift()
      const row = reused ?? new Row(this)
      row.adopt(entry)
      return reused ? [] : row
    })
    const gone = new Set(spare.filter(row => row.entry))
    const kept = this.known.filter(
      row => !gone.has(row) || (row.adopt(undefined), row === this.known[0] && !entries.length && !row.nested),
    )
    const rows = [...kept, ...added]
    if (entries.some(entry => entry.cell)) {
      const places = new Map(entries.map((entry, index) => [entry.id, index]))
      const filled = rows.filter(row => row.entry).sort((a, b) => places.get(b.entry!.id)! - places.get(a.entry!.id)!)
      // An emptied row stays where it is, since the focus is on its way out of it.
      rows.forEach((row, index) => row.entry && (rows[index] = filled.pop()!))
    }
    return (this.known = this.padded(rows))
  }

  /** An input is always offered. A nested form only where it is required, and not inside an empty one of its own kind. */
  private padded(rows: Row[]): Row[] {
    const { minCount, maxCount } = this.model
    while (!this.isReadOnly && rows.length < Math.min(Math.max(minCount, 1), maxCount, MOST_EMPTY_ROWS)) {
      const row = new Row(this)
      if (row.nested && (!minCount || row.nested.repeatsAnAncestor)) break
      rows.push(row)
    }
    return rows
  }
}
