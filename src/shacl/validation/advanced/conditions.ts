// What decides whether a shape applies to a node: sh:condition, and an expression as sh:deactivated.
import { sh } from '../../../foundations/rdf/namespaces.js'
import { includesTerm, isBlank, type Term } from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import { withSuperclasses } from '../../shapes/classes.js'
import { Shape } from '../../shapes/shape.js'
import type { Check } from '../constraint.js'
import type { CompiledShape } from '../rules.js'
import { attempt } from './attempts.js'
import { compileExpression } from './expressions/compile.js'
import { isJustTrue } from './expressions/expression.js'
import { probes } from './probes.js'

/** An expression that is at fault, or has no answer yet, switches nothing off. */
export function deactivation(term: Term, shape: Shape, compiled: CompiledShape): (check: Check) => boolean {
  const part = 'sh:deactivated'
  const expression = attempt(compiled, part, () => compileExpression(term, shape))
  return check =>
    !!expression && !!attempt(compiled, part, () => isJustTrue(expression({ check, focus: check.focus, depth: 0 })))
}

/** A made-up shape that a node meets for as long as the expression leaves the holder on. */
function whileActive(term: Term, holder: Shape): Shape {
  const compiled: CompiledShape = { rules: [], properties: [], faults: [] }
  const isOff = deactivation(term, holder, compiled)
  compiled.rules.push({ name: 'deactivated', test: check => (isOff(check) ? [{ severity: sh.Violation }] : []) })
  const condition = new Shape(term, holder.shapes)
  probes.set(condition, compiled)
  return condition
}

/** A shape that is a class also asks what its superclasses ask, where those are shapes. */
function withSuperShapes(condition: Shape): Shape[] {
  const { shapes, term } = condition
  const isClass = (shape: Shape): boolean => includesTerm(shapes.targetClasses(shape), shape.term)
  if (!isClass(condition)) return [condition]
  return withSuperclasses(shapes.background, [term])
    .map(each => shapes.shape(each))
    .filter(isClass)
}

const conditions = new WeakMap<Shape, Shape[]>()

export const conditionsOf = (holder: Shape): Shape[] =>
  cached(conditions, holder, () => [
    ...holder
      .all(sh.condition)
      .flatMap(each => holder.shapesIn(each))
      .flatMap(withSuperShapes),
    ...holder.all(sh.deactivated).flatMap(term => (isBlank(term) ? whileActive(term, holder) : [])),
  ])
