// Works out the changes that make a record read as some JSON. Nothing is applied to the draft here.
import { Overlay } from '../../foundations/graph/overlay.js'
import { renaming, withOrphansRemoved } from '../../foundations/graph/records.js'
import { isAbsoluteIri, readIri } from '../../foundations/rdf/iris.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { isNamed, namedNode, sameTerm, type Term } from '../../foundations/rdf/terms.js'
import { ListAccess, type Entry } from '../../shacl/shapes/path-access.js'
import type { FieldState } from '../editing/field-state.js'
import { Namer } from '../editing/identifiers.js'
import { NodeState } from '../editing/node-state.js'
import { statementNotes } from '../editing/parts.js'
import { seed } from '../editing/presets.js'
import { Row } from '../editing/row.js'
import type { Session } from '../editing/session.js'
import { holdsTexts, refusal, rulesOf, splitGiven, termOf } from './items.js'
import { fingerprint, isNothing, isObject, type Json, type RecordJson } from './json.js'
import { keysOf } from './keys.js'
import { startNode } from './new-nodes.js'
import { pair, type Item } from './pairing.js'
import type { ShownField, ShownNode, ShownValue } from './reading.js'
import { expectedBy } from './scalars.js'

export class Writer {
  readonly graph: Overlay
  /** The links that it has made. */
  readonly links: Term[] = []
  /** The nodes that got a value in a branch that they were not showing. */
  readonly switched: NodeState[] = []

  constructor(private readonly session: Session) {
    this.graph = new Overlay(session.graph)
  }

  /** The IRI that an object gives itself. Throws where that is none. */
  idIn(json: RecordJson, path: string, isId: (key: string) => boolean): Term | undefined {
    const [key, id] = Object.entries(json).find(([each, value]) => isId(each) && !isNothing(value)) ?? []
    if (key === undefined) return undefined
    const iri =
      typeof id === 'string' && (readIri(id, this.session.store.prefixes) ?? (isAbsoluteIri(id) && namedNode(id)))
    if (!iri) throw refusal(path + key, 'an IRI', id)
    return iri
  }

  /** `shown` is how the node read before, and is missing for a new one. `path` ends in a dot. */
  node(node: NodeState, json: RecordJson, path: string, shown?: ShownNode): void {
    const keys = keysOf(this.session.store.definitions, node.baseModel)
    const given = Object.entries(json).flatMap(([key, value]) => {
      if (keys.isId(key)) return []
      const named = keys.field(key)
      if (!named) throw keys.unknown(key, path)
      const current = node.model.fields.find(each => each.key === named.key)
      if (!current && !isNothing(value)) this.switched.push(node)
      return { field: node.field(current ?? named), value: value ?? null, key }
    })
    // What is given takes the place of the defaults.
    if (!shown) for (const { field } of given) this.clear(field, field.access(this.graph).read())
    for (const { field, value, key } of given)
      this.field(field, value, path + key, keys.isSingle(field.model), shown?.fields.get(field.model.key))
  }

  private field(field: FieldState, given: Json, path: string, isSingle: boolean, shown?: ShownField): void {
    const isCleared = isNothing(given)
    if (fingerprint(given) === fingerprint(shown?.json) || (isCleared && !shown?.values.length)) return
    if (!field.model.takesValues) throw new TypeError(`“${path}” follows from other values, and cannot be set`)
    if (isCleared)
      return this.clear(
        field,
        shown!.field.rows.flatMap(row => row.entry ?? []),
      )
    const { values, olds } = splitGiven(field, given, shown?.values ?? [], isSingle, path)
    const known = new Set(olds.map(old => fingerprint(old.json)))
    const items = values.flatMap(each =>
      known.has(fingerprint(each.json)) ? { ...each, hasParts: false } : this.item(field, each, olds),
    )
    for (const old of pair(items, olds)) this.replace(old, undefined)
    const entries = items.map(item => this.value(field, item))
    if (field.isList) this.sort(field, entries)
  }

  private item(field: FieldState, given: Pick<Item, 'json' | 'path'>, olds: ShownValue[]): Item | [] {
    const { json, path } = given
    if (Array.isArray(json) && field.isList) return { ...given, hasParts: true }
    if (isObject(json) && !holdsTexts(field, json, olds)) {
      const holder = olds.find(old => old.node)?.node?.node ?? startNode(field, json)?.node
      const keys = holder && keysOf(this.session.store.definitions, holder.baseModel)
      const term = this.idIn(json, `${path}.`, key => keys?.isId(key) ?? /^@?id$/.test(key))
      return { ...given, term, hasParts: true }
    }
    // An empty text is no value, as in a form.
    if (json === '' || (isObject(json) && Object.values(json)[0] === '')) return []
    return {
      ...given,
      term: termOf(field, given, olds.length === 1 ? olds[0].entry!.value : undefined),
      hasParts: false,
    }
  }

  /** Returns the entry that the item has afterwards. */
  private value(field: FieldState, item: Item): Entry | undefined {
    const { json, path, old, hasParts } = item
    if (item.isUnchanged) return old!.entry
    if (old?.list && hasParts) this.field(old.list.field, json, path, false, old.list)
    else if (old?.node && hasParts) this.node(old.node.node, json as RecordJson, `${path}.`, old.node)
    else if (hasParts) return Array.isArray(json) ? this.addList(field, item) : this.addNode(field, item)
    else if (!old) return this.add(field, termOf(field, item))
    else if (!sameTerm(item.term, old.entry!.value)) this.replace(old, termOf(field, item, old.entry!.value))
    return old!.entry
  }

  private addList(field: FieldState, { json, path }: Item): Entry | undefined {
    const { session } = this
    const entry = this.add(field, rdf.nil)!
    const cell = new NodeState(session, session.models.forInnerList(field.model.rule), entry.cell, {
      row: new Row(field),
    })
    this.field(cell.field(cell.model.fields[0]), json, path, false)
    return entry
  }

  private addNode(field: FieldState, { json, path, term: id, old }: Item): Entry | undefined {
    const { session, graph } = this
    const record = json as RecordJson
    if (id && Object.keys(record).length === 1) return old?.entry ?? this.add(field, id)
    const started = startNode(field, record, id)
    if (!started) throw refusal(path, expectedBy(rulesOf(field)), json)
    const { node, rule, model, isLinked } = started
    const isKnown = !!id && session.graph.describes(id)
    // A record that is only linked belongs to another form.
    if (isKnown && isLinked) throw refusal(path, 'the IRI of that record alone', json)
    if (!isKnown) graph.apply(seed(node))
    this.node(node, record, `${path}.`)
    const named =
      node.namer &&
      new Namer(
        { store: session.store, labels: session.labels, graph, edit: () => undefined },
        session.options,
        model,
        node.classes,
        rule,
      ).name(node.term)
    if (named) graph.apply(renaming(graph, node.term, named))
    return old?.entry ?? this.add(field, named ?? node.term)
  }

  private add(field: FieldState, value: Term): Entry | undefined {
    const access = field.access(this.graph)
    this.graph.apply(access.add(value, field.targetGraph))
    field.claim(value)
    if (isNamed(value)) this.links.push(value)
    return access instanceof ListAccess
      ? access.read().findLast(entry => entry.cell && sameTerm(entry.value, value))
      : undefined
  }

  private replace({ row, entry }: Pick<ShownValue, 'row' | 'entry'>, value: Term | undefined): void {
    const access = row.field.access(this.graph)
    const changes = value ? access.replace(entry!, value) : access.remove(entry!)
    if (value) row.field.claim(value)
    if (isNamed(value)) this.links.push(value)
    this.graph.apply(statementNotes.ifLoaded?.withAnnotationsMoved(row, value, changes) ?? changes)
  }

  private clear(field: FieldState, entries: Entry[]): void {
    const rows = new Map(field.node.isInGraph ? field.rows.map(row => [row.entry, row]) : [])
    for (const entry of entries) {
      const row = rows.get(entry)
      if (row) this.replace({ row, entry }, undefined)
      else this.graph.apply(withOrphansRemoved(this.graph, field.access(this.graph).remove(entry)))
    }
  }

  private sort(field: FieldState, entries: (Entry | undefined)[]): void {
    const wanted = entries.filter(entry => !!entry?.cell) as Entry[]
    const ids = new Set(wanted.map(entry => entry.id))
    const access = new ListAccess(this.graph, field.node.term, field.model.path)
    const inOrder = (): Entry[] => access.read().filter(entry => ids.has(entry.id))
    let current = inOrder()
    for (const [place, entry] of wanted.entries()) {
      if (current[place].id === entry.id) continue
      this.graph.apply(access.move(entry, current[place]))
      current = inOrder()
    }
  }
}
