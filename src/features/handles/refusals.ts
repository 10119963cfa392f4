// Puts what a server found wrong at the fields of a record.
import type { ValidationReport } from '../../shacl/validation/report.js'
import { namingStep } from '../../shacl/shapes/path.js'
import type { FieldState } from '../editing/field-state.js'
import type { ServerProblem, Session } from '../editing/session.js'
import type { FieldProblem } from './field-handle.js'
import { fieldAt } from './places.js'

/** A list of problems, or a SHACL report: as `validate()` gives it, as RDF text, as JSON-LD or as a dataset. */
export type Problems = readonly FieldProblem[] | ValidationReport | string | object | null | undefined

export interface Refusal {
  field?: FieldState
  message: string
}

/** Servers write `a.0.b`, `a[0].b`, `/a/0/b` or a list of steps. The place of a plain value is left out. */
function dotted(path: unknown): string {
  if (Array.isArray(path)) return dotted(path.join('.'))
  const text = String(path)
  const steps = /^#?\//.test(text) ? text.replace(/^#?\//, '').replaceAll('/', '.') : text
  return steps.replace(/\[(\d+)\]/g, '.$1').replace(/\.\d+$/, '')
}

/** The field of a name. Where its end is not known, as for a language, the nearest field on the way. */
function nearestField({ root }: Session, name: string): FieldState | undefined {
  for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) {
    try {
      return fieldAt(root, name.slice(0, end), true)
    } catch {
      continue
    }
  }
  return undefined
}

function refusalFor(session: Session, { path, message }: FieldProblem): Refusal {
  if (typeof message !== 'string')
    throw new TypeError('Each problem needs a message, as in { path: "title", message: "…" }')
  const field = path ? nearestField(session, dotted(path)) : undefined
  return { field, message: path && !field ? `${dotted(path)}: ${message}` : message }
}

function show(session: Session, refusals: Refusal[]): void {
  session.serverProblems.value = refusals.map(({ field, message }): ServerProblem => {
    field?.touch()
    return { message, field, node: field?.node.term, predicate: field && namingStep(field.model.path).predicate }
  })
}

const latestCalls = new WeakMap<Session, object>()

/** A list is shown before this returns. A report needs a reader, which is fetched. */
export function setProblems(session: Session, problems: Problems): Promise<void> {
  const call = {}
  latestCalls.set(session, call)
  const isList = !problems || (Array.isArray(problems) && !problems.some(each => each?.termType || each?.['@id']))
  if (isList) {
    show(
      session,
      ((problems || []) as FieldProblem[]).map(problem => refusalFor(session, problem)),
    )
    return Promise.resolve()
  }
  return import('./reports.js').then(async ({ refusalsIn }) => {
    const refusals = await refusalsIn(session, problems)
    if (latestCalls.get(session) === call) show(session, refusals)
  })
}
