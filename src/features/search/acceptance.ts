// Whether a field's shapes would accept a value, asked of every candidate before it is offered.
import type { Graph } from '../../foundations/graph/graph.js'
import { sh, skos } from '../../foundations/rdf/namespaces.js'
import { includesTerm, type Term } from '../../foundations/rdf/terms.js'
import { withInherited } from '../../shacl/model/parts.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { isPredicate, valuesAt } from '../../shacl/shapes/path.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { Verdict, type Check } from '../../shacl/validation/constraint.js'
import { compileShape, type Rule } from '../../shacl/validation/rules.js'

/** An outsider comes from a list or a look-up. What is not stated of it comes along when it is picked. */
export type Acceptance = (graph: Graph, value: Term, isOutsider?: boolean) => boolean

interface Trial {
  graph: Graph
  isOutsider: boolean
  depth: number
}

type Condition = (value: Term, trial: Trial) => boolean

// Shapes may be recursive. What lies deeper is left to the validator.
const DEEPEST = 5
const ON_ONE_VALUE = /^(pattern|minLength|maxLength|not|or|xone)$/

function isWaived({ name }: Rule, { path }: Shape, values: Term[], { isOutsider }: Trial): boolean {
  // The link that is about to be made may be the one that is asked for.
  if (name === 'minCount' && path?.type === 'predicate' && path.inverse) return true
  if (!isOutsider) return false
  return /^(class|minCount|qualifiedMinCount|xone)$/.test(name) || (name === 'hasValue' && !values.length)
}

function checkOf(focus: Term, values: Term[], { graph, depth, isOutsider }: Trial): Check {
  const inner = { graph, depth: depth + 1, isOutsider }
  return {
    focus,
    values,
    data: graph,
    knowledge: graph,
    deferred: () => undefined,
    verdict: (node, other) => (meets(node, other, inner) ? Verdict.Conforms : Verdict.Fails),
  }
}

function holds(rule: Rule, shape: Shape, focus: Term, values: Term[], trial: Trial): boolean {
  if (isWaived(rule, shape, values, trial)) return true
  return !rule.test(checkOf(focus, values, { ...trial, isOutsider: trial.isOutsider && rule.name !== 'not' })).length
}

function meets(focus: Term, shape: Shape, trial: Trial): boolean {
  if (!shape.blocks || !shape.judges || trial.depth > DEEPEST) return true
  const { rules, properties, select } = compileShape(shape)
  const stored = shape.path ? valuesAt(trial.graph, focus, shape.path) : [focus]
  const values = select ? select(checkOf(focus, stored, { ...trial, isOutsider: false })) : stored
  if (!values) return true
  if (!rules.every(rule => holds(rule, shape, focus, values, trial))) return false
  return properties.every(property =>
    values.every(value => meets(value, property, { ...trial, depth: trial.depth + 1 })),
  )
}

/**
 * A record that breaks the shape of its own class is at fault wherever it is linked. It stays on offer, to be mended
 * and not made a second time.
 */
function describesItsClass(shape: Shape, { classGroups }: ValueRule): boolean {
  const targets = shape.shapes.targetClasses(shape)
  return classGroups.length ? classGroups.flat().some(type => includesTerm(targets, type)) : targets.length > 0
}

const meeting =
  (shape: Shape): Condition =>
  (value, trial) =>
    meets(value, shape, trial)

/** What a shape asks of a value by itself, whatever the field's other values are. */
function conditionsIn(shape: Shape, rule: ValueRule, seen: Set<Shape>): Condition[] {
  if (!shape.blocks || seen.has(shape)) return []
  seen.add(shape)
  if (!shape.path && shape.one(sh.condition)) return [meeting(shape)]
  if (!shape.path && describesItsClass(shape, rule))
    return shape.properties.filter(({ path }) => isPredicate(path, skos.inScheme)).map(meeting)
  const own = compileShape(shape).rules.filter(({ name }) => ON_ONE_VALUE.test(name))
  const parts = [...shape.linked(sh.node), ...shape.linked(sh.and)]
  return [
    ...own.map(
      (each): Condition =>
        (value, trial) =>
          holds(each, shape, value, [value], trial),
    ),
    ...shape.properties.map(meeting),
    ...parts.flatMap(part => (part.path ? meeting(part) : conditionsIn(part, rule, seen))),
  ]
}

function conditionsOf(rule: ValueRule): Condition[] {
  const inherited = new Set(rule.shapes.flatMap(shape => withInherited([shape]).slice(1)))
  const seen = new Set<Shape>()
  const outermost = rule.shapes.filter(shape => !inherited.has(shape))
  return [
    ...outermost.flatMap(shape => conditionsIn(shape, rule, seen)),
    ...rule.taken.filter(branch => branch.path).map(meeting),
  ]
}

/** Undefined where the shapes ask for nothing but classes, or list the values themselves. */
export function acceptanceOf(rule: ValueRule): Acceptance | undefined {
  const alternatives = rule.options ? [[]] : rule.variants.map(conditionsOf)
  if (alternatives.some(conditions => !conditions.length)) return undefined
  return (graph, value, isOutsider = false) => {
    const trial = { graph, isOutsider, depth: 0 }
    return alternatives.some(conditions => conditions.every(condition => condition(value, trial)))
  }
}
