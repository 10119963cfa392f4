// A record as JSON. The rows that it was read from are kept, so that setting it can tell what differs.
import { sh } from '../../foundations/rdf/namespaces.js'
import { isBlank, isLiteral, isNamed, termKey, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import { isPlainText } from '../../shacl/model/guess.js'
import { saysTrue } from '../../shacl/model/vocabulary.js'
import type { FieldState } from '../editing/field-state.js'
import { modelOfLinked } from '../editing/linked-records.js'
import { nestedModelOf } from '../editing/nesting.js'
import { NodeState } from '../editing/node-state.js'
import { bringing } from '../editing/parts.js'
import type { Row } from '../editing/row.js'
import type { Session } from '../editing/session.js'
import type { Json, RecordJson } from './json.js'
import { keysOf } from './keys.js'
import { NO_LANGUAGE, scalarOf } from './scalars.js'

export interface ShownValue {
  row: Row
  json: Json
  node?: ShownNode
  list?: ShownField
}

export interface ShownField {
  field: FieldState
  values: ShownValue[]
  json?: Json
}

export interface ShownNode {
  node: NodeState
  /** By the key of the field. */
  fields: Map<string, ShownField>
  json: RecordJson
}

// Nodes may be shared and may nest without end. Beyond these bounds, a node is its IRI or is left out.
const DEEPEST = 100
const MOST_REPEATS = 1000

export const hasOnePerLanguage = (field: FieldModel, isSingle: boolean): boolean =>
  isSingle || saysTrue(field.shapes, sh.uniqueLang)

/** A record that only this draft has would be lost if it were given by its IRI. */
function isMadeInDraft({ store, graph }: Session, value: Term): boolean {
  const isOnlyHere = graph.describes(value) && !graph.base.describes(value)
  return isOnlyHere && !bringing.ifLoaded?.isOnlyBrought(store, graph, value)
}

function nodeIn(row: Row): NodeState | undefined {
  const { nested, value, field, rule } = row
  const { session } = field
  if (nested || !value || isLiteral(value)) return nested
  const linked = isMadeInDraft(session, value) ? modelOfLinked(session, value, rule) : undefined
  const model = linked?.fields.length ? linked : isBlank(value) && nestedModelOf(row)
  return model ? new NodeState(session, model, value, { row }) : undefined
}

function byLanguage(field: FieldState, values: ShownValue[], isSingle: boolean): ShownField {
  const keyOf = ({ json }: ShownValue): string => (typeof json === 'string' ? NO_LANGUAGE : Object.keys(json!)[0])
  const textOf = ({ json }: ShownValue): Json => (typeof json === 'string' ? json : Object.values(json!)[0])
  const hasOneEach = hasOnePerLanguage(field.model, isSingle)
  const groups = [...groupBy(values, keyOf)]
  return {
    field,
    values: groups.flatMap(([language, all]) =>
      (hasOneEach ? all.slice(0, 1) : all).map(each => ({ ...each, json: { [language]: textOf(each) } })),
    ),
    json: Object.fromEntries(
      groups.map(([language, all]) => [language, hasOneEach ? textOf(all[0]) : all.map(textOf)]),
    ),
  }
}

class Reader {
  private readonly seen = new Set<string>()
  private repeats = 0

  constructor(private readonly withTyping: boolean) {}

  node(node: NodeState): ShownNode {
    const keys = keysOf(node.session.store.definitions, node.baseModel)
    const fields = new Map<string, ShownField>()
    const entries: [string, Json][] = isNamed(node.term) && node.isInGraph ? [[keys.id, node.term.value]] : []
    for (const model of node.fieldsInOrder) {
      const name = keys.nameOf(model)
      if (!name || model.isIdentifier) continue
      const shown = this.field(node.field(model), keys.isSingle(model))
      fields.set(model.key, shown)
      if (shown.json !== undefined) entries.push([name, shown.json])
    }
    return { node, fields, json: Object.fromEntries(entries) }
  }

  field(field: FieldState, isSingle: boolean): ShownField {
    const values = field.rows.flatMap(row => this.value(row) ?? [])
    if (!values.length) return { field, values }
    const terms = values.map(({ row }) => this.termIn(row))
    const areTexts = terms.every(term => isLiteral(term) && isPlainText(term.datatype))
    const hasLanguages = field.model.rule.wantsLanguage || terms.some(term => isLiteral(term) && term.language)
    const { isList } = field
    if (areTexts && hasLanguages && !isList) return byLanguage(field, values, isSingle)
    if (isSingle && !isList) return { field, values: values.slice(0, 1), json: values[0].json }
    return { field, values, json: values.map(({ json }) => json) }
  }

  private termIn({ typed, value }: Row): Term | undefined {
    const reading = this.withTyping ? typed?.read(typed.text) : undefined
    return reading && !reading.problem ? reading.value : value
  }

  private value(row: Row): ShownValue | undefined {
    const { entry, field } = row
    const term = this.termIn(row)
    if (isLiteral(term)) return { row, json: term.language ? { [term.language]: term.value } : scalarOf(term) }
    const inner = term === row.value ? nodeIn(row) : undefined
    if (!inner || !this.mayEnter(inner)) return isNamed(term) ? { row, json: term.value } : undefined
    if (entry?.cell && field.session.graph.list(entry.value)) {
      const list = this.field(inner.field(inner.model.fields[0]), false)
      return { row, list, json: list.json ?? [] }
    }
    const node = this.node(inner)
    return entry || Object.keys(node.json).length ? { row, node, json: node.json } : undefined
  }

  private mayEnter(node: NodeState): boolean {
    if (node.depth > DEEPEST || node.repeatsAnAncestor) return false
    // An empty form holds something only while it is typed in.
    const typedIn = this.withTyping ? node.session.typingRow?.field.node : undefined
    if (!node.attachment.row?.entry) return !!typedIn && [typedIn, ...typedIn.ancestors].includes(node)
    const key = termKey(node.term)
    const isRepeat = this.seen.has(key)
    this.seen.add(key)
    if (isRepeat) this.repeats++
    return !isRepeat || this.repeats <= MOST_REPEATS
  }
}

export const showNode = (node: NodeState): ShownNode => new Reader(false).node(node)

/** The text that is being typed counts, as it does for `serialize()`. */
export const readJson = ({ root }: Session): RecordJson => new Reader(true).node(root).json

export function readField(field: FieldState): Json | undefined {
  const { session, node, model } = field
  if (model.isIdentifier) return field.entries[0]?.value.value
  return new Reader(true).field(field, keysOf(session.store.definitions, node.baseModel).isSingle(model)).json
}
