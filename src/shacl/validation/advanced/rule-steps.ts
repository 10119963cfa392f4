// Which rules the shapes have, and in what order they run.
import { reachable } from '../../../foundations/graph/graph.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { includesTerm, type Term } from '../../../foundations/rdf/terms.js'
import { cached, groupBy } from '../../../foundations/util/collections.js'
import { instancesOf } from '../../shapes/classes.js'
import type { Shape } from '../../shapes/shape.js'
import type { ShapesGraph } from '../../shapes/shapes-graph.js'
import { attempt } from './attempts.js'
import { probe } from './probes.js'
import { readRule } from './shape-rules.js'

export interface Step {
  rule: Shape
  /** The shape whose targets the rule runs for. A global rule has none. */
  shape?: Shape
  /** Its value nodes are the quads that the rule makes. */
  maker: Shape
}

/** Runs until it gives nothing new, before the next one starts. The steps of a group do not see each other's triples. */
export interface Layer {
  once: Step[][]
  repeated: Step[][]
}

const RULE_TYPES = [sh.Rule, sh.SPARQLRule, sh.TripleRule]
const steps = new WeakMap<ShapesGraph, Step[]>()

const orderOf = (shape?: Shape): number => shape?.number(sh.order) ?? 0
const layerOf = ({ rule }: Step): number => rule.number(sh.layer) ?? 0
const compareSteps = (a: Step, b: Step): number =>
  layerOf(a) - layerOf(b) || orderOf(a.shape) - orderOf(b.shape) || orderOf(a.rule) - orderOf(b.rule)

function stepFor(rule: Shape, shape?: Shape): Step {
  let derive: ReturnType<typeof readRule> | undefined
  const maker = probe(shape ?? rule, (check, compiled) =>
    attempt(compiled, 'sh:rule', () => {
      derive ??= readRule(rule, shape)
      return derive(check)
    }),
  )
  return { rule, shape, maker }
}

function readSteps(shapes: ShapesGraph): Step[] {
  const { graph } = shapes
  const active = (terms: Term[]): Shape[] => terms.map(term => shapes.shape(term)).filter(each => each.isActive)
  const ofShapes = active(graph.subjects(sh.rule, null)).flatMap(shape =>
    shape.linked(sh.rule).map(rule => stepFor(rule, shape)),
  )
  const unlinked = instancesOf(graph, RULE_TYPES).filter(term => !graph.quads(null, sh.rule, term).length)
  return [...ofShapes, ...active(unlinked).map(rule => stepFor(rule))].sort(compareSteps)
}

export const stepsIn = (shapes: ShapesGraph): Step[] => cached(steps, shapes, () => readSteps(shapes))

/** The steps of some rule sets, and of those that they include. */
export function stepsOfSets(shapes: ShapesGraph, sets: Term[]): Step[] {
  const { graph } = shapes
  const included = reachable(sets, set => graph.objects(set, sh.includesRuleSet))
  const rules = included.flatMap(set => graph.objects(set, sh.hasRule))
  return stepsIn(shapes).filter(({ rule }) => includesTerm(rules, rule.term))
}

export function layersOf(sorted: Step[]): Layer[] {
  const groups = (some: Step[]): Step[][] => [
    ...groupBy(some, ({ shape, rule }) => `${orderOf(shape)} ${orderOf(rule)}`).values(),
  ]
  return [...groupBy(sorted, step => String(layerOf(step))).values()].map(layer => ({
    once: groups(layer.filter(({ rule }) => rule.is(sh.runOnce))),
    repeated: groups(layer.filter(({ rule }) => !rule.is(sh.runOnce))),
  }))
}
