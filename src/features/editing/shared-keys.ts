// One input may stand for a record that others link to as well. Changing it must not change theirs.
import { sameTerm, type Term } from '../../foundations/rdf/terms.js'
import type { Row } from './row.js'

/** Unlinks such a record, and makes another where there is a new key. Returns false for any other row. */
export function replacesSharedRecord({ field, value: key }: Row, value: Term | undefined): boolean {
  const { node, model, session } = field
  const { row: link } = node.attachment
  if (!link || !key || node.model.keyField !== model || sameTerm(key, value)) return false
  if (session.graph.quads(null, null, node.term).length < 2) return false
  link.field.remove(link)
  if (!value) return true
  const { nested } = link.field.rows.find(row => !row.value) ?? link.field.add()
  nested?.field(nested.model.keyField!).rows[0].set(value)
  return true
}
