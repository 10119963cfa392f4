// In SHACL 1.2, one constraint can be annotated: `sh:minCount 1 {| sh:severity sh:Warning |}`.
import { isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { rdf, sh } from '../../../foundations/rdf/namespaces.js'
import { isBlank, quad, type Term } from '../../../foundations/rdf/terms.js'
import { isBlocking } from '../../shapes/severities.js'
import type { Shape } from '../../shapes/shape.js'
import type { Finding } from '../constraint.js'
import type { CompiledShape, Rule } from '../rules.js'
import { deactivation } from './conditions.js'

function notesOn({ term, shapes: { graph } }: Shape, predicate: Term, parameter: Term, note: Term): Term[] {
  return graph.subjects(rdf.reifies, quad(term, predicate, parameter)).flatMap(reifier => graph.objects(reifier, note))
}

/** The further parameters of a constraint. An annotation on any of its triples counts. */
const COMPANIONS: Record<string, Term[]> = {
  pattern: [sh.flags],
  closed: [sh.ignoredProperties],
  qualifiedMinCount: [sh.qualifiedValueShape, sh.qualifiedValueShapesDisjoint],
  qualifiedMaxCount: [sh.qualifiedValueShape, sh.qualifiedValueShapesDisjoint],
  reifierShape: [sh.reificationRequired],
  reificationRequired: [sh.reifierShape],
}

function notesOnRule(name: string, parameter: Term, shape: Shape, note: Term): Term[] {
  const own = notesOn(shape, sh[name], parameter, note)
  if (own.length) return own
  return (COMPANIONS[name] ?? []).flatMap(other =>
    shape.all(other).flatMap(value => notesOn(shape, other, value, note)),
  )
}

export const switchesOn = (shape: Shape, predicate: Term, parameter: Term): Term[] =>
  notesOn(shape, predicate, parameter, sh.deactivated)

export const isSwitchedOff = (shape: Shape, predicate: Term, parameter: Term): boolean =>
  switchesOn(shape, predicate, parameter).some(isTrue)

export function withSeverity(finding: Finding, severity: Term | undefined): Finding {
  return severity ? { ...finding, severity, blocks: !finding.mild && isBlocking(severity) } : finding
}

/** The rule as its annotations have it. None where they switch it off for good. */
export function annotated(rule: Rule, shape: Shape, compiled: CompiledShape): Rule[] {
  const { name, parameter, test } = rule
  if (!parameter) return [rule]
  const [switches, messages, [severity]] = [sh.deactivated, sh.message, sh.severity].map(note =>
    notesOnRule(name, parameter, shape, note),
  )
  if (switches.some(isTrue)) return []
  const deactivations = switches.filter(isBlank).map(term => deactivation(term, shape, compiled))
  if (!deactivations.length && !messages.length && !severity) return [rule]
  const amend = (finding: Finding): Finding =>
    withSeverity(messages.length ? { ...finding, messages } : finding, severity)
  return [{ ...rule, test: check => (deactivations.some(isOff => isOff(check)) ? [] : test(check).map(amend)) }]
}
