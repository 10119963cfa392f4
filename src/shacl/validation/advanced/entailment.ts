import { sh } from '../../../foundations/rdf/namespaces.js'
import { includesTerm, type Term } from '../../../foundations/rdf/terms.js'
import { isInstanceOf } from '../../shapes/classes.js'
import type { Shape } from '../../shapes/shape.js'
import type { ShapesGraph } from '../../shapes/shapes-graph.js'
import { probe } from './probes.js'
import { stepsIn, stepsOfSets, type Step } from './rule-steps.js'

const ALL_RULES = [sh.Rules, sh.RulesEntailment]

/** The values of sh:entailment that ask for rules, and the steps that they ask for. */
export function entailedRules(shapes: ShapesGraph): { regimes: Term[]; steps: Step[] } {
  const isSet = (regime: Term): boolean => isInstanceOf(shapes.graph, regime, [sh.RuleSet])
  const regimes = shapes.graph.objects(null, sh.entailment).filter(each => includesTerm(ALL_RULES, each) || isSet(each))
  return { regimes, steps: regimes.every(isSet) ? stepsOfSets(shapes, regimes) : stepsIn(shapes) }
}

/** A probe for each sh:entailment that is asked for and not given. It judges nothing, and only has that fault. */
export function entailmentsLeftOut(shapes: ShapesGraph, given: Term[] = []): Shape[] {
  return shapes.graph
    .quads(null, sh.entailment)
    .filter(({ object }) => !includesTerm(given, object))
    .map(({ subject, object }) =>
      probe(shapes.shape(subject), () => undefined, {
        faults: [`sh:entailment is ignored: the data is judged without what <${object.value}> would add`],
      }),
    )
}
