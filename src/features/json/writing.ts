import { batch, untracked } from '@preact/signals-core'
import { adding, isEmpty } from '../../foundations/graph/changeset.js'
import { includesTerm, type Term } from '../../foundations/rdf/terms.js'
import { bringAlong } from '../editing/bring-along.js'
import type { Session } from '../editing/session.js'
import { fingerprint, isObject, plainCopy } from './json.js'
import { keysOf } from './keys.js'
import { readJson, showRecord, type ShownNode } from './reading.js'
import { Writer } from './writer.js'

function checkNewId({ isNew, graph, subject }: Session, id: Term): void {
  if (isNew && !graph.describes(id)) return
  const whose = isNew ? 'which is another record’s' : `but the record is ${subject.value}`
  throw new TypeError(`The JSON has the id ${id.value}, ${whose}. To edit another record, open it as the subject`)
}

/** A code needs the class and the scheme that a pick would bring along, or a server would refuse what a form accepts. */
function completeCodes(shown: ShownNode, links: Term[]): void {
  for (const { row, node } of [...shown.fields.values()].flatMap(field => field.values)) {
    const { value, lists, field } = row
    if (node) completeCodes(node, links)
    else if (lists?.names.length && includesTerm(links, value))
      field.session.graph.amend(adding(bringAlong(row, value!)))
  }
}

function write(session: Session, given: unknown): void {
  const json = plainCopy(given)
  if (!isObject(json)) throw new TypeError('A record’s JSON must be an object')
  // A framework hands back what it has just read, while the user is still typing.
  if (session.typingRow && fingerprint(json) === fingerprint(readJson(session))) return
  const { root } = session
  const writer = new Writer(session)
  const keys = keysOf(session.store.definitions, root.baseModel)
  const givenId = writer.idIn(json, '', key => keys.isId(key))
  const id = givenId?.equals(root.term) ? undefined : givenId
  if (id) checkNewId(session, id)
  writer.node(root, json, '', showRecord(session))

  const { changes } = writer.graph
  if (id) root.namer = undefined
  session.edit(changes)
  if (id) root.rename(id, { automatic: !isEmpty(changes) })
  for (const { choices } of writer.switched) {
    choices.selections.clear()
    choices.revision.advance()
  }
  if (writer.links.length) completeCodes(showRecord(session), writer.links)
}

/** Applies what differs as one undo step. Throws, and changes nothing, where a key or a type is wrong. */
export const writeJson = (session: Session, given: unknown): void => untracked(() => batch(() => write(session, given)))
