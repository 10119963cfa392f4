// Reads a server's answer, and finds the field of each problem in it.
import { isJsonLd } from '../../foundations/rdf/formats/format.js'
import { isTerm } from '../../foundations/rdf/terms.js'
import { namingStep } from '../../shacl/shapes/path.js'
import type { FieldState } from '../editing/field-state.js'
import type { Row } from '../editing/row.js'
import type { ServerProblem, Session } from '../editing/session.js'
import type { FieldProblem } from './field-handle.js'
import { filledRows, follow, rowInJson } from './places.js'
import type { Problems } from './refusals.js'
import { problemsInReport } from './reports.js'

/** Servers write `a.0.b`, `a[0].b`, `$.a[0].b`, `/a/0/b` or a list of steps. */
function dotted(path: unknown): string {
  if (Array.isArray(path)) return path.join('.')
  const [, pointer] = /^#?\/(.*)/.exec(String(path)) ?? []
  const steps = pointer?.split('/').map(step => step.replaceAll('~1', '/').replaceAll('~0', '~'))
  return steps?.join('.') ?? String(path).replace(/^\$?\.|^\$$/, '')
}

/** Only the next record of a field can be the missing one. It gets an empty form, for the problem to stand in. */
function rowFor(field: FieldState, place: number, showsForm: boolean): Row | undefined {
  const row = rowInJson(field, place)
  if (!row && (place > filledRows(field).length || !field.canAdd)) throw new RangeError('There is no such record')
  return row ?? (showsForm ? field.offerRow() : undefined)
}

function fieldNamed({ root }: Session, name: string): FieldState | undefined {
  try {
    // A name that turns out wrong must leave no empty form behind.
    follow(root, name, (field, place) => rowFor(field, place, false))
    return follow(root, name, (field, place) => rowFor(field, place, true))
  } catch {
    return undefined
  }
}

/** Where the end of a name is not known, as for a language or the place of a plain value, the last field on the way. */
function nearestField(session: Session, name: string): FieldState | undefined {
  if (!name) return undefined
  // A qualified field may have a number in brackets in its own name.
  const field = fieldNamed(session, name) ?? fieldNamed(session, name.replace(/\[(\d+)\]/g, '.$1'))
  return field ?? nearestField(session, name.replace(/(^|\.)[^.[]*$|\[[^[]*$/, ''))
}

function placed(session: Session, problem: FieldProblem | null): ServerProblem {
  if (typeof problem?.message !== 'string')
    throw new TypeError('Each problem needs a message, as in { path: "title", message: "…" }')
  const { path, message, warning } = problem
  const name = dotted(path ?? '')
  const field = nearestField(session, name)
  return { field, message: name && !field ? `${name}: ${message}` : message, isWarning: !!warning }
}

/** Turtle may start with a bracket too. */
function parsed(text: string): Problems {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

const isList = (problems: Problems): problems is FieldProblem[] =>
  Array.isArray(problems) && !problems.some(each => isTerm(each) || (isJsonLd(each) && !each.message))

export async function readProblems(session: Session, given: Problems): Promise<ServerProblem[]> {
  const problems = (typeof given === 'string' ? parsed(given) : given) || []
  const found = isList(problems)
    ? problems.map(problem => placed(session, problem))
    : await problemsInReport(session, problems)
  return found.map(({ field, ...rest }) => ({
    ...rest,
    field,
    node: field?.node.term,
    predicate: field && namingStep(field.model.path).predicate,
  }))
}
