// Works out the changes that make a record read as some JSON. Nothing is applied to the draft here.
import { adding } from '../../foundations/graph/changeset.js'
import { Overlay } from '../../foundations/graph/overlay.js'
import { renaming, withOrphansRemoved } from '../../foundations/graph/records.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { blankNode, includesTerm, quad, sameTerm, termKey, type Term } from '../../foundations/rdf/terms.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { ListAccess } from '../../shacl/shapes/path-access.js'
import { FieldState } from '../editing/field-state.js'
import { Namer } from '../editing/identifiers.js'
import { NodeState } from '../editing/node-state.js'
import { valueNotes } from '../editing/parts.js'
import { seed } from '../editing/presets.js'
import { Row } from '../editing/row.js'
import type { Session } from '../editing/session.js'
import { isGivenAsList, readItem, refusal, rulesOf, splitGiven, termOf, type Item } from './items.js'
import { fingerprint, isNothing, type Json, type RecordJson } from './json.js'
import { keysOf } from './keys.js'
import { branchesFor, kindFor } from './kinds.js'
import { Pairing } from './pairing.js'
import { showNode, type ShownField, type ShownNode } from './reading.js'
import { expectedBy } from './scalars.js'

/** A node whose JSON means other branches than those that it shows. */
export interface Switch {
  node: NodeState
  model: NodeModel
  json: RecordJson
}

const differs = (given: Json, shown?: ShownField): boolean =>
  shown?.values.length ? fingerprint(given) !== fingerprint(shown.json) : !isNothing(given)

/** A text that is cleared in one language and given in another has only changed its language. */
const keepsItsWords = ({ old, term }: Item): boolean => !!old && term?.value === old.row.value!.value

export class Writer {
  readonly graph: Overlay
  /** The values that it has given to fields. */
  readonly placed: [FieldState, Term][] = []
  /** A graph has no order. But a problem's path has places in it, which must be those of the JSON. */
  readonly orders = new Map<FieldState, Term[]>()
  readonly switches: Switch[] = []
  /** A shared node stands in the JSON several times. The first change to one of its fields holds. */
  private readonly written = new Set<string>()

  constructor(private readonly session: Session) {
    this.graph = new Overlay(session.graph)
  }

  /** `shown` is how the node read before, and is missing for a new one. `before` is its path, with the last dot. */
  node(node: NodeState, json: RecordJson, before: string, shown?: ShownNode): void {
    const keys = keysOf(this.session.store.definitions, node.baseModel)
    const { model } = branchesFor(node, json)
    if (model !== node.choices.model(false)) this.switches.push({ node, model, json })
    const changed = Object.entries(json).flatMap(([key, value = null]) => {
      if (keys.isId(key)) return []
      const named = keys.field(key)
      if (!named) throw keys.unknown(key, before)
      const field = new FieldState(node, model.fields.find(each => each.key === named.key) ?? named)
      const old = shown?.fields.get(named.key)
      const mark = `${termKey(node.term)} ${named.key}`
      if (!named.takesValues || this.written.has(mark) || (shown && !differs(value, old))) return []
      this.written.add(mark)
      if (!shown) this.dropPresets(field)
      return { field, value, path: before + key, old }
    })
    // Fields may share triples. So one's value is added once all have removed theirs, and a longer path comes last.
    const isLonger = ({ field }: { field: FieldState }): number => Number(field.model.path.type !== 'predicate')
    const wanted = changed
      .sort((a, b) => isLonger(a) - isLonger(b))
      .map(({ field, value, path, old }) => this.field(field, value, path, keys.isSingle(field.model), old))
    for (const [index, values] of wanted.entries()) this.add(changed[index].field, values)
  }

  /** Removes and replaces what was there. Returns the values that the field must have besides. */
  private field(field: FieldState, given: Json, path: string, isSingle: boolean, shown?: ShownField): Term[] {
    const isList = isGivenAsList(field, given)
    if (shown && field.isList && !isList) {
      this.field(field, null, path, isSingle, shown)
      return this.field(field, given, path, isSingle)
    }
    const { items: all, olds, cleared = [] } = splitGiven(field, given, isSingle, path, shown)
    const pairing = new Pairing(olds)
    pairing.pairEqual(all)
    const items = all.filter(item => item.old || readItem(field, item, olds))
    pairing.pairChanged(items)
    const gone = new Set([...Array.from(pairing.left, old => old.row), ...cleared])
    for (const { old } of items.filter(keepsItsWords)) gone.delete(old!.row)
    for (const row of gone) if (!row.entry!.cell) this.replace(row, undefined)
    if (isList) {
      this.list(field, items, gone, shown?.field.rows ?? [])
      return []
    }
    const values = items.map(item => this.value(field, item))
    const inOrder = values.map((value, place) => value ?? items[place].old!.row.value!)
    if (shown && Array.isArray(given)) this.orders.set(shown.field, inOrder)
    return values.filter(value => !!value)
  }

  /** A cell that is no longer linked goes as an orphan. One that JSON cannot show keeps its place. */
  private list(field: FieldState, items: Item[], gone: Set<Row>, rows: Row[]): void {
    const { targetGraph, node, model } = field
    const cells = items.flatMap(item => {
      if (!item.old) return this.newCell(field, item, targetGraph)
      this.value(field, item)
      return item.old.row.entry!.cell ?? []
    })
    const continued = new Set(items.map(item => item.old?.row))
    for (const [place, row] of rows.entries())
      if (row.entry?.cell && !gone.has(row) && !continued.has(row)) cells.splice(place, 0, row.entry.cell)
    this.graph.apply(new ListAccess(this.graph, node.term, model.path).arrange(cells, targetGraph))
  }

  private newCell(field: FieldState, item: Item, inGraph: Term): Term {
    const { session } = this
    const cell = blankNode()
    if (Array.isArray(item.json)) {
      const model = session.models.forInnerList(field.model.rule)
      const holder = new NodeState(session, model, cell, { row: new Row(field) })
      this.field(holder.field(model.fields[0]), item.json, item.path, false)
    } else this.graph.apply(adding([quad(cell, rdf.first, this.value(field, item)!, inGraph)]))
    return cell
  }

  /** Returns the item's term, unless that stays as it was. */
  private value(field: FieldState, item: Item): Term | undefined {
    const { json, path, old, hasParts } = item
    if (item.isUnchanged) return undefined
    if (hasParts && old?.list) this.field(old.list.field, json, path, false, old.list)
    else if (hasParts && old?.node) this.node(old.node.node, json as RecordJson, `${path}.`, old.node)
    else {
      const stored = old?.row.value
      const term = hasParts ? this.record(field, item) : item.term!
      if (sameTerm(term, stored)) return undefined
      const value = old ? termOf(field, item, stored) : term
      if (old) this.replace(old.row, value)
      this.placed.push([field, value])
      return value
    }
    return undefined
  }

  /** Writes a record that the field did not show, and returns its term. */
  private record(field: FieldState, { json: given, path, term: id }: Item): Term {
    const { session, graph } = this
    const json = given as RecordJson
    if (id && Object.keys(json).length === 1) return id
    const kind = kindFor(field, json)
    if (!kind) throw refusal(path, expectedBy(rulesOf(field)), json)
    const { rule, model, isLinked } = kind
    const node = new NodeState(session, model, id, { row: new Row(field, rule) })
    const shown = id && session.graph.describes(id) ? showNode(node) : undefined
    if (!graph.describes(node.term)) {
      for (const [choice, branch] of branchesFor(node, json).branches) node.choices.selections.set(choice, branch)
      graph.apply(seed(node))
    }
    const edits = graph.edits.watch()
    this.node(node, json, `${path}.`, shown)
    // A record that is only linked belongs to another form.
    if (shown && isLinked && graph.edits.watch() !== edits) throw refusal(path, 'the IRI of that record alone', json)
    if (!node.namer) return node.term
    const workspace = { store: session.store, labels: session.labels, graph, edit: () => undefined }
    const name = new Namer(workspace, session.options, model, node.classes, rule).name(node.term)
    graph.apply(renaming(graph, node.term, name))
    return name
  }

  private add(field: FieldState, values: Term[]): void {
    const { targetGraph } = field
    const access = field.access(this.graph)
    for (const value of values) if (!access.holds(value)) this.graph.apply(access.add(value, targetGraph))
  }

  private replace(row: Row, value: Term | undefined): void {
    const { node, model } = row.field
    // For an entry that is in no list, this does what the plain access does.
    const access = new ListAccess(this.graph, node.term, model.path)
    const changes = value ? access.replace(row.entry!, value) : access.remove(row.entry!)
    this.graph.apply(valueNotes.ifLoaded?.withStatementsMoved(row, value, changes) ?? changes)
  }

  /** What is given takes the place of what a new node starts with. */
  private dropPresets(field: FieldState): void {
    const { graph, session } = this
    const access = field.access(graph)
    for (const entry of access.read()) {
      const isPreset = includesTerm(field.model.presets, entry.value) || session.madeNodes.has(termKey(entry.value))
      if (isPreset) graph.apply(withOrphansRemoved(graph, access.remove(entry)))
    }
  }
}
