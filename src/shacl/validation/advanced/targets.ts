// The targets that take a query, an expression or a shape to work out.
import type { Graph } from '../../../foundations/graph/graph.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, type Term } from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import { classesOf, instancesOf } from '../../shapes/classes.js'
import type { Shape } from '../../shapes/shape.js'
import type { ShapesGraph } from '../../shapes/shapes-graph.js'
import type { Check } from '../constraint.js'
import type { CompiledShape } from '../rules.js'
import { attemptJudging } from './attempts.js'
import { compileExpression, isExpression } from './expressions/compile.js'
import { allNodes, conforms } from './expressions/expression.js'
import { probe } from './probes.js'
import { argumentsFor, ask, queryIn } from './queries.js'

interface Target {
  all(check: Check): Term[]
  has(check: Check, node: Term): boolean
}

/** A shape with such targets. */
export interface Targeting {
  shape: Shape
  /** Selects a node that the shape targets, and has the shape judge it. */
  guard: Shape
  /** Selects all those nodes, whatever its own focus node is. */
  finder: Shape
}

const DASH_TARGETS: Record<string, (check: Check) => Term[]> = {
  'http://datashapes.org/dash#AllSubjects': ({ data }) => data.subjects(null, null),
  'http://datashapes.org/dash#AllObjects': ({ data }) => data.objects(null, null),
}

const listing = (all: Target['all']): Target => ({ all, has: (check, node) => includesTerm(all(check), node) })

function queryTarget(term: Term, shape: Shape): Target {
  if (Object.hasOwn(DASH_TARGETS, term.value)) return listing(DASH_TARGETS[term.value])
  const { shapes } = shape
  const target = shapes.shape(term)
  const types = classesOf(shapes.background, term).map(type => shapes.shape(type))
  const holder = [target, ...types].find(each => each.one(sh.select))
  if (!holder) throw new Error('neither it nor its type has an sh:select')
  const bound = argumentsFor(holder, target)
  const query = queryIn(holder, shape)
  return {
    all: check => ask(check, query, bound).rows.flatMap(row => row.this ?? []),
    has: (check, node) => ask(check, query, bound, { wanted: { this: node } }).rows.length > 0,
  }
}

function shapeTarget(term: Term, shape: Shape): Target {
  const wanted = shape.shapes.shape(term)
  const [classes] = wanted.path ? [] : wanted.all(sh.class).map(each => wanted.members(each))
  const candidates = (check: Check): Term[] => (classes ? instancesOf(check.knowledge, classes) : allNodes(check))
  return {
    all: check => candidates(check).filter(node => conforms(check, node, wanted)),
    has: (check, node) => conforms(check, node, wanted),
  }
}

function expressionTarget(term: Term, shape: Shape): Target {
  const expression = compileExpression(term, shape)
  return listing(check => expression({ check, focus: shape.term, depth: 0 }))
}

const KINDS = { target: queryTarget, targetWhere: shapeTarget, targetNode: expressionTarget }
const targets = new WeakMap<Shape, [part: string, target: () => Target][]>()

/** Each is read when it is first used, where its fault can be noted. */
function targetsOf(shape: Shape): [part: string, target: () => Target][] {
  return cached(targets, shape, () =>
    Object.entries(KINDS).flatMap(([name, read]) =>
      shape
        .all(sh[name])
        .filter(term => name !== 'targetNode' || isExpression(term, shape))
        .map((term): [string, () => Target] => {
          let target: Target | undefined
          return [`sh:${name}`, () => (target ??= read(term, shape))]
        }),
    ),
  )
}

function fromEach<Result>(
  shape: Shape,
  compiled: CompiledShape,
  use: (target: Target) => Result,
): (Result | undefined)[] {
  return targetsOf(shape).map(([part, target]) => attemptJudging(compiled, part, () => use(target())))
}

/** By a target of any kind. */
export const isTargeted = (check: Check, node: Term, shape: Shape): boolean =>
  shape.shapes.targeting(check.data, node).includes(shape) ||
  targetsOf(shape).some(([, target]) => target().has(check, node))

const targetings = new WeakMap<ShapesGraph, Targeting[]>()

export function targetingsIn(shapes: ShapesGraph): Targeting[] {
  return cached(targetings, shapes, () =>
    distinct(Object.keys(KINDS).flatMap(name => shapes.graph.subjects(sh[name], null)))
      .map(term => shapes.shape(term))
      .filter(shape => shape.isActive && targetsOf(shape).length)
      .map(shape => ({
        shape,
        guard: probe(
          shape,
          (check, compiled) =>
            fromEach(shape, compiled, target => target.has(check, check.focus)).includes(true)
              ? [check.focus]
              : undefined,
          { properties: [shape] },
        ),
        finder: probe(shape, (check, compiled) =>
          distinct(fromEach(shape, compiled, target => target.all(check)).flatMap(nodes => nodes ?? [])),
        ),
      })),
  )
}

/** The nodes that a shape targets without anything to evaluate. In SHACL 1.2 the data can name a node's shape. */
export const plainFocusNodes = (data: Graph, shape: Shape): Term[] =>
  [...shape.shapes.focusNodes(data, shape), ...data.subjects(sh.shape, shape.term)].filter(
    node => !(includesTerm(shape.all(sh.targetNode), node) && isExpression(node, shape)),
  )
