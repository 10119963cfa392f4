// A shape's fields are on the form for as long as the shape applies to the node.
import { computed, type ReadonlySignal } from '@preact/signals-core'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { isBlank } from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import type { FieldModel } from '../../../shacl/model/field-model.js'
import type { NodeModel } from '../../../shacl/model/node-model.js'
import { propertiesOf, withInherited } from '../../../shacl/model/parts.js'
import { valuesAt, writePath } from '../../../shacl/shapes/path.js'
import { isComputed } from '../../../shacl/shapes/computed.js'
import type { Shape } from '../../../shacl/shapes/shape.js'
import type { ShapesGraph } from '../../../shacl/shapes/shapes-graph.js'
import { isSwitchedOff } from '../../../shacl/validation/advanced/constraint-notes.js'
import { entailmentsLeftOut } from '../../../shacl/validation/advanced/entailment.js'
import { conditionsOf } from '../../../shacl/validation/advanced/conditions.js'
import { targetingsIn } from '../../../shacl/validation/advanced/targets.js'
import { Verdict } from '../../../shacl/validation/constraint.js'
import type { FieldState } from '../field-state.js'
import type { NodeState } from '../node-state.js'

interface Switches {
  model: NodeModel
  /** For the shapes of which a target or a condition decides. */
  verdicts: Map<Shape, boolean>
}

const guards = new WeakMap<ShapesGraph, Shape[]>()

/** What each node of a record is checked against besides its own shapes. */
export const guardsIn = (shapes: ShapesGraph): Shape[] =>
  cached(guards, shapes, () => [...targetingsIn(shapes).map(each => each.guard), ...entailmentsLeftOut(shapes)])

const partsOf = (shape: Shape): Shape[] => [...withInherited([shape]), ...propertiesOf(shape)]

/** A record that is only linked to is not judged here, and a nested form without a value is no node yet. */
function shapesTargeting({ session, term, depth }: NodeState): Shape[] {
  const { graph, validator, models } = session
  const targetings = targetingsIn(models.shapes)
  if (!targetings.length) return []
  const isJudged = !depth || ((isBlank(term) || !graph.base.describes(term)) && graph.watched.describes(term))
  return isJudged ? targetings.filter(each => validator.selected(term, each.guard)).map(each => each.shape) : []
}

/** The shapes of a model that the node gets to only past a condition that it does not meet. */
function shapesTurnedOff({ session, term }: NodeState, model: NodeModel): Shape[] {
  const isMet = (shape: Shape): boolean =>
    conditionsOf(shape).every(condition => session.validator.verdict(term, condition) === Verdict.Conforms)
  const innerShapes = (shape: Shape): Shape[] => [
    ...shape.properties.filter(each => !isSwitchedOff(shape, sh.property, each.term)),
    ...shape.linked(sh.node),
    ...shape.linked(sh.and),
  ]
  const reached = new Set(model.roots.filter(isMet))
  for (const shape of reached) {
    const leadsOn = !shape.path || model.roots.includes(shape)
    for (const inner of leadsOn ? innerShapes(shape).filter(isMet) : []) reached.add(inner)
  }
  const own = new Set(model.roots.flatMap(root => [...partsOf(root), ...root.properties]))
  const shown = [...model.shapes, ...model.fields.flatMap(field => field.shapes)]
  return shown.filter(shape => own.has(shape) && !reached.has(shape))
}

/** A field stays where it has a value, where it is the way to meet its own condition, or where no other would. */
function fieldsThatStay(node: NodeState, model: NodeModel, off: Shape[]): FieldModel[] {
  const leaving = model.fields.filter(field => field.shapes.every(shape => off.includes(shape)))
  if (leaving.length === model.fields.length) return leaving
  const decidesOn = (holder: Shape, field: FieldModel): boolean =>
    propertiesOf(holder).some(each => field.shapes.includes(each)) &&
    conditionsOf(holder)
      .flatMap(propertiesOf)
      .some(each => writePath(each.path!) === field.pathKey)
  return leaving.filter(
    field =>
      off.some(holder => decidesOn(holder, field)) ||
      valuesAt(node.session.graph.watched, node.term, field.path).length > 0,
  )
}

function switchesFor(node: NodeState): Switches {
  const { models } = node.session
  const chosen = node.choices.model()
  const targeting = shapesTargeting(node).filter(shape => !chosen.shapes.includes(shape))
  const whole = models.withBranches(chosen, targeting)
  const off = shapesTurnedOff(node, whole)
  const staying = off.length ? fieldsThatStay(node, whole, off).flatMap(field => field.shapes) : []
  // A node shape stays for the sake of its fields.
  const without = off.filter(shape => ![shape, ...propertiesOf(shape)].some(each => staying.includes(each)))
  const verdicts = new Map(targeting.flatMap(partsOf).map(shape => [shape, true]))
  for (const shape of off) verdicts.set(shape, false)
  return { model: without.length ? models.withBranches(chosen, targeting, without) : whole, verdicts }
}

const switches = new WeakMap<NodeState, ReadonlySignal<Switches>>()
const switchesOf = (node: NodeState): Switches => cached(switches, node, () => computed(() => switchesFor(node))).value

export const modelOf = (node: NodeState): NodeModel => switchesOf(node).model

/** Undefined where no target or condition has a say in it. */
export const applies = (node: NodeState, shape: Shape): boolean | undefined => switchesOf(node).verdicts.get(shape)

/** Undefined for a field whose shapes all ask for values from the user. */
export function minCountOf({ node, model }: FieldState): number | undefined {
  const asking = model.shapes.filter(shape => applies(node, shape) !== false && !isComputed(shape))
  return asking.length < model.shapes.length ? model.minCountBy(asking) : undefined
}
