// In SHACL 1.2, one constraint can be annotated: `sh:minCount 1 {| sh:severity sh:Warning |}`.
import { isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { rdf, sh } from '../../../foundations/rdf/namespaces.js'
import { includesTerm, quad, type Term } from '../../../foundations/rdf/terms.js'
import type { Shape } from '../../shapes/shape.js'
import type { Finding } from '../constraint.js'
import type { Rule } from '../rules.js'

function notesOn({ term, shapes: { graph } }: Shape, predicate: Term, parameter: Term, note: Term): Term[] {
  return graph.subjects(rdf.reifies, quad(term, predicate, parameter)).flatMap(reifier => graph.objects(reifier, note))
}

export const isSwitchedOff = (shape: Shape, predicate: Term, parameter: Term): boolean =>
  notesOn(shape, predicate, parameter, sh.deactivated).some(isTrue)

export function withSeverity(finding: Finding, severity: Term | undefined): Finding {
  if (!severity) return finding
  const blocks = !finding.mild && !includesTerm([sh.Warning, sh.Info, sh.Debug, sh.Trace], severity)
  return { ...finding, severity, blocks }
}

/** The rule as its annotations have it. None where they switch it off. */
export function annotated(rule: Rule, shape: Shape): Rule[] {
  const { name, parameter, test } = rule
  if (!parameter) return [rule]
  if (isSwitchedOff(shape, sh[name], parameter)) return []
  const [messages, [severity]] = [sh.message, sh.severity].map(note => notesOn(shape, sh[name], parameter, note))
  if (!messages.length && !severity) return [rule]
  const amend = (finding: Finding): Finding =>
    withSeverity(messages.length ? { ...finding, messages } : finding, severity)
  return [{ ...rule, test: check => test(check).map(amend) }]
}
