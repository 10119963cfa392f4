// Adds to a compiled shape what the plain constraints leave out.
import { sh } from '../../../foundations/rdf/namespaces.js'
import { isBlank, termKey, type Term } from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import { isComputed } from '../../shapes/computed.js'
import type { Shape } from '../../shapes/shape.js'
import type { Check, Test } from '../constraint.js'
import type { CompiledShape, Rule } from '../rules.js'
import { attempt, attemptJudging, EngineMissing, leaveOut } from './attempts.js'
import { conditionsOf } from './conditions.js'
import { annotated, isSwitchedOff, switchesOn } from './constraint-notes.js'
import { advancedConstraints } from './constraints.js'
import { computationsOf, withComputed } from './expressions/compile.js'
import { conforms } from './expressions/expression.js'
import { probes } from './probes.js'
import { componentsUsedBy, componentTest } from './query-constraints.js'
import { readRule } from './shape-rules.js'
import { unknownTerms } from './unknown-terms.js'

/** A constraint that is at fault is left out. One that only lacks the engine holds the record back, as it may be broken. */
function guardedRule(
  compiled: CompiledShape,
  part: string,
  rule: Omit<Rule, 'test'>,
  prepare: () => Test | undefined,
): Rule[] {
  const test = attemptJudging(compiled, part, prepare)
  if (!test) return []
  const unlessEngineIsMissing: Test = check => {
    try {
      return test(check)
    } catch (error) {
      if (!(error instanceof EngineMissing)) throw error
      leaveOut(compiled, part, error)
      return [{ isUnchecked: true }]
    }
  }
  return [{ ...rule, test: check => attemptJudging(compiled, part, () => unlessEngineIsMissing(check)) ?? [] }]
}

function advancedRules(shape: Shape, compiled: CompiledShape): Rule[] {
  const own = Object.entries(advancedConstraints).flatMap(([name, constraint]) =>
    shape
      .all(sh[name])
      .flatMap(parameter =>
        guardedRule(compiled, `sh:${name}`, { name, parameter }, () => constraint(parameter, shape)),
      ),
  )
  const declared = componentsUsedBy(shape).flatMap(use =>
    guardedRule(compiled, `<${use.component.term.value}>`, { name: 'sparql' }, () => componentTest(use, shape)),
  )
  return [...own, ...declared]
}

/** While a query is still to answer, the values from before stand, so that the screen does not flicker. */
function computing(shape: Shape, compiled: CompiledShape): ((check: Check) => Term[] | undefined) | undefined {
  const part = shape.one(sh.values) ? 'sh:values' : 'sh:defaultValue'
  if (!isComputed(shape)) return undefined
  // Without its default, a field is still one that can be filled in.
  if (!attempt(compiled, part, () => computationsOf(shape)) && !shape.one(sh.values)) return undefined
  const latest = new WeakMap<object, Map<string, Term[] | undefined>>()
  return check => {
    const known = cached(latest, check.data, () => new Map())
    const values = attempt(compiled, part, () =>
      withComputed(shape, { check, focus: check.focus, depth: 0 }, check.values),
    )
    if (values) known.set(termKey(check.focus), values)
    return known.get(termKey(check.focus))
  }
}

export function extend(shape: Shape, compiled: CompiledShape): CompiledShape {
  const probed = probes.get(shape)
  if (probed) return probed
  compiled.faults.push(...unknownTerms(shape))
  compiled.rules = [...compiled.rules, ...advancedRules(shape, compiled)].flatMap(rule =>
    annotated(rule, shape, compiled),
  )
  if (shape.all(sh.property).some(each => switchesOn(shape, sh.property, each).some(isBlank)))
    leaveOut(compiled, 'sh:deactivated', 'it annotates sh:property with an expression. Put it on the property shape')
  compiled.properties = compiled.properties.filter(each => !isSwitchedOff(shape, sh.property, each.term))
  for (const rule of shape.linked(sh.rule)) attempt(compiled, 'sh:rule', () => readRule(rule, shape))
  const [conditions, compute] = [conditionsOf(shape), computing(shape, compiled)]
  if (conditions.length || compute)
    compiled.select = check => {
      if (!conditions.every(condition => conforms(check, check.focus, condition))) return undefined
      // A computed field that has no values yet is not judged, since nobody could give it any.
      return compute ? compute(check) : check.values
    }
  return compiled
}
