import { batch, untracked } from '@preact/signals-core'
import { adding, isEmpty, noChanges } from '../../foundations/graph/changeset.js'
import { isNamed, termKey, type Term } from '../../foundations/rdf/terms.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { bringAlong } from '../editing/bring-along.js'
import type { NodeState } from '../editing/node-state.js'
import type { Session } from '../editing/session.js'
import { swapPresets, type Form } from '../editing/swapping.js'
import { idIn } from './items.js'
import { fingerprint, isObject, plainCopy } from './json.js'
import { keysOf } from './keys.js'
import { readJson, showNode, type ShownField } from './reading.js'
import { Writer, type Switch } from './writer.js'

function checkNewId({ session: { graph }, term }: NodeState, id: Term): void {
  const isNew = !graph.base.describes(term)
  if (isNew && !graph.describes(id)) return
  const whose = isNew ? 'which is another record’s' : `but the record is ${term.value}`
  throw new TypeError(`The JSON has the id ${id.value}, ${whose}. To edit another record, open it as the subject`)
}

/** A new node gives up what it got from the branch that it started in. Any node then finds its branches afresh. */
function switchBranches({ node, model, json }: Switch): void {
  const { choices, session, baseModel } = node
  const given = Object.keys(json).map(key => keysOf(session.store.definitions, baseModel).field(key)?.key)
  const formOf = (each: NodeModel): Form => ({
    fields: each.fields.filter(field => !given.includes(field.key)),
    classes: choices.classesOf(each),
  })
  const forget = (): void => {
    choices.selections.clear()
    choices.revision.advance()
  }
  const isNew = !session.graph.base.describes(node.term)
  const presets = isNew ? swapPresets(node, formOf(choices.model(false)), formOf(model)) : noChanges()
  session.graph.amend(presets, { redo: forget, undo: forget })
}

/** A code needs the class and the scheme that a pick would bring along, or a server would refuse what a form accepts. */
function completeCodes(fields: Iterable<ShownField>, links: Set<string>): void {
  for (const { row, node, list } of [...fields].flatMap(field => field.values)) {
    const { value, field } = row
    if (node ?? list) completeCodes(node?.fields.values() ?? [list!], links)
    else if (links.has(termKey(value!)) && row.lists?.names.length)
      field.session.graph.amend(adding(bringAlong(row, value!)))
  }
}

function write(node: NodeState, given: unknown): void {
  const { session } = node
  const json = plainCopy(given)
  if (!isObject(json)) throw new TypeError('A record’s JSON must be an object')
  // A framework hands back what it has just read, while the user is still typing.
  if (session.typingRow && !node.parent && fingerprint(json) === fingerprint(readJson(session))) return
  const givenId = idIn(session, node.baseModel, json, '')
  const id = givenId?.equals(node.term) ? undefined : givenId
  if (id) checkNewId(node, id)
  const writer = new Writer(session)
  writer.node(node, json, '', showNode(node))

  const { placed, orders, switches } = writer
  const { changes } = writer.graph
  const hasChanges = !isEmpty(changes)
  if (id) node.namer = undefined
  if (hasChanges) {
    for (const [field, value] of placed) field.claim(value)
    session.edit(changes)
    switches.forEach(switchBranches)
    const links = new Set(placed.flatMap(([, value]) => (isNamed(value) ? value.value : [])))
    if (links.size) completeCodes(showNode(node).fields.values(), links)
  }
  for (const [field, values] of orders) field.sortRows(values)
  if (id) node.rename(id, { automatic: hasChanges })
}

/** Applies what differs as one undo step. Throws, and changes nothing, where a key or a type is wrong. */
export const writeJson = (session: Session, given: unknown, node?: NodeState): void =>
  untracked(() => batch(() => write(node ?? session.root, given)))
