// One input may stand for a record that others link to as well. Changing it must not change theirs.
import { adding, compose } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { withAnnotations } from '../../foundations/graph/records.js'
import { replacingTriples } from '../../foundations/graph/reifiers.js'
import { sameTerm, type Quad, type Term } from '../../foundations/rdf/terms.js'
import type { Row } from './row.js'

/** The annotations of the old link, which went with it, come back on the new one. */
function moveAnnotations(annotations: Quad[], old: Quad[], { field, nestedTerm }: Row): void {
  const [triple] = nestedTerm ? field.access().triplesWith(nestedTerm) : []
  if (!triple) return
  const moved = replacingTriples(new Dataset(annotations), old, Array(old.length).fill(triple))
  field.session.graph.amend(compose(adding(annotations), moved))
}

/** Unlinks such a record, and makes another where there is a new key. Returns false for any other row. */
export function replacesSharedRecord({ field, value: key }: Row, value: Term | undefined): boolean {
  const { node, model, session } = field
  const { row: link } = node.attachment
  if (!link || !key || node.model.keyField !== model || sameTerm(key, value)) return false
  if (session.graph.quads(null, null, node.term).length < 2) return false
  const old = link.field.access().triplesWith(node.term)
  const annotations = withAnnotations(session.graph, old).slice(old.length)
  link.field.remove(link)
  if (!value) return true
  const next = link.field.rows.find(row => !row.value) ?? link.field.add()
  next.nested?.field(next.nested.model.keyField!).rows[0].set(value)
  if (annotations.length) moveAnnotations(annotations, old, next)
  return true
}
