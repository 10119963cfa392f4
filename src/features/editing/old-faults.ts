import { termKey, type Term } from '../../foundations/rdf/terms.js'
import { Validator, type Result } from '../../shacl/validation/validator.js'
import type { Session } from './session.js'

/** Whether the record is invalid only for faults that it had before it was opened. */
export function hasOnlyOldFaults(session: Session): boolean {
  if (session.isNew || session.rejectedRows.length) return false
  const { graph, models, validationTargets, subject, options } = session
  // The record may have been given another identifier.
  const asOpened = (term: Term): Term => (term.equals(subject) ? (options.subject ?? term) : term)
  const faults = (validator: Validator): Set<string> => {
    const isNow = validator === session.validator
    const results = new Set(
      validationTargets.flatMap(([focus, shape]) => validator.results(isNow ? focus : asOpened(focus), shape)),
    )
    for (const result of results)
      for (const cause of result.causes ?? []) for (const each of validator.results(...cause)) results.add(each)
    const keyOf = ({ focus, shape, rule, value }: Result): string =>
      [rule.name, ...[focus, shape.term, value ?? focus].map(asOpened).map(termKey)].join()
    return new Set([...results].filter(each => each.blocks && (isNow || graph.base.describes(each.focus))).map(keyOf))
  }
  const before = faults(new Validator(graph.base, models.shapes.background, models.options.idProperty))
  return [...faults(session.validator)].every(fault => before.has(fault))
}
