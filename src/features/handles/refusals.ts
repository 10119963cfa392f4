import type { ValidationReport } from '../../shacl/validation/report.js'
import type { Session } from '../editing/session.js'
import type { FieldProblem } from './field-handle.js'

/** A list of problems, or a SHACL report: as `validate()` gives it, as RDF text, as JSON-LD or as a dataset. */
export type Problems = readonly FieldProblem[] | ValidationReport | string | object | null | undefined

const latestCalls = new WeakMap<Session, object>()

/** Puts what a server found wrong at the fields of a record. Of calls that overlap, the last one holds. */
export async function setProblems(session: Session, problems: Problems): Promise<void> {
  const call = {}
  latestCalls.set(session, call)
  const { readProblems } = await import('./server-problems.js')
  const found = await readProblems(session, problems)
  if (latestCalls.get(session) !== call) return
  for (const { field } of found) field?.touch()
  session.serverProblems.value = found
}
