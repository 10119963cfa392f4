// Text that is on screen and not in the draft: it is being typed, or it did not parse.
import { noChanges, type Changeset } from '../../foundations/graph/changeset.js'
import type { Row } from './row.js'
import type { Session } from './session.js'

/** Whether the row is still in its form, and so are the rows that it is nested in. */
export function isOnScreen(row: Row): boolean {
  const { rows, node, model } = row.field
  const { row: outer } = node.attachment
  return rows.includes(row) && node.model.fields.includes(model) && (!outer || isOnScreen(outer))
}

export function typedRows({ rejectedRows, typingRow }: Session): Row[] {
  return [...new Set(typingRow ? [...rejectedRows, typingRow] : rejectedRows)]
}

/** What the text in focus would change, if it can be read. Asking does not commit it. */
export function changesOfTyping(session: Session): Changeset {
  const { typingRow: row } = session
  const isReadable = row?.typed && !row.typed.read(row.typed.text).problem
  return isReadable ? session.withOrphansRemoved(row.provisionalChanges()) : noChanges()
}
