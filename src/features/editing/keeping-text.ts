import type { Session } from './session.js'

/** For rows that are about to be made anew. Text that did not parse becomes a value, which is flagged. */
export function keepTypedText(session: Session): void {
  session.flush()
  for (const row of session.rejectedRows) session.edit(row.provisionalChanges())
}
