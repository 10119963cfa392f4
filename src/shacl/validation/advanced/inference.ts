// Runs the rules of the shapes until they give nothing new.
import { adding } from '../../../foundations/graph/changeset.js'
import { Dataset } from '../../../foundations/graph/dataset.js'
import { union, type Graph } from '../../../foundations/graph/graph.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import { Pacer } from '../../../foundations/util/pacing.js'
import type { Shape } from '../../shapes/shape.js'
import type { ShapesGraph } from '../../shapes/shapes-graph.js'
import { settled } from '../settling.js'
import { Validator } from '../validator.js'
import { attempt } from './attempts.js'
import { probe } from './probes.js'
import { readRule } from './shape-rules.js'
import { plainFocusNodes, targetingsIn } from './targets.js'

const MOST_ROUNDS = 100
const MOST_QUADS = 1_000_000
// A form must not hang on rules that double their results in each round.
const MOST_QUADS_OF_A_RECORD = 10_000

interface Step {
  shape: Shape
  rule: Shape
  /** Its value nodes are the quads that the rule makes. */
  maker: Shape
}

/** Nodes that alone are looked at, each with a shape that it is known to have. */
export type Scope = [node: Term, shape: Shape][]

export interface Inference {
  /** The quads that the data did not have. */
  added: Quad[]
  /** Those that the rules gave and the data has already. */
  known: Quad[]
}

const steps = new WeakMap<ShapesGraph, Step[]>()
const orderOf = (shape: Shape): number => shape.number(sh.order) ?? 0

function stepFor(shape: Shape, rule: Shape): Step {
  let derive: ReturnType<typeof readRule> | undefined
  const maker = probe(shape, (check, compiled) =>
    attempt(compiled, 'sh:rule', () => {
      derive ??= readRule(rule, shape)
      return derive(check)
    }),
  )
  return { shape, rule, maker }
}

export function stepsIn(shapes: ShapesGraph): Step[] {
  return cached(steps, shapes, () =>
    shapes.graph
      .subjects(sh.rule, null)
      .map(term => shapes.shape(term))
      .filter(shape => shape.isActive)
      .flatMap(shape => shape.linked(sh.rule).map(rule => stepFor(shape, rule)))
      .sort((a, b) => orderOf(a.shape) - orderOf(b.shape) || orderOf(a.rule) - orderOf(b.rule)),
  )
}

class Run {
  readonly added = new Dataset()
  readonly known = new Dataset()
  private readonly all: Graph
  private readonly validator: Validator
  private readonly pacer = new Pacer()

  constructor(
    private readonly data: Graph,
    private readonly shapes: ShapesGraph,
    private readonly scope?: Scope,
  ) {
    this.all = union(data, this.added)
    this.validator = new Validator(this.all, shapes.background)
  }

  /** Returns whether it gave anything new. A rule runs again only for the nodes of which it read something new. */
  async take({ shape, maker }: Step): Promise<boolean> {
    const { validator, pacer, added } = this
    const made = await settled(validator, await this.focusNodes(shape), node => validator.selected(node, maker), pacer)
    const fresh: Quad[] = []
    for (const quads of made) {
      for (const each of (quads ?? []) as Quad[]) {
        if (added.has(each)) continue
        if (this.data.quads(each.subject, each.predicate, each.object).length) {
          this.known.add(each)
        } else {
          added.add(each)
          fresh.push(each)
        }
      }
      if (pacer.isDue) await pacer.pause()
    }
    validator.invalidate(adding(fresh))
    return fresh.length > 0
  }

  private async focusNodes(shape: Shape): Promise<Term[]> {
    const { all, shapes, scope, validator, pacer } = this
    const targeting = targetingsIn(shapes).find(each => each.shape === shape)
    if (!scope) {
      const found = await settled(
        validator,
        targeting ? [targeting.finder] : [],
        each => validator.selected(shape.term, each),
        pacer,
      )
      return distinct([...plainFocusNodes(all, shape), ...(found[0] ?? [])])
    }
    const named = scope.filter(([, each]) => each === shape).map(([node]) => node)
    const nodes = distinct(scope.map(([node]) => node))
    const isFocus = (node: Term): boolean =>
      includesTerm(named, node) ||
      shapes.targeting(all, node).includes(shape) ||
      (!!targeting && !!validator.selected(node, targeting.guard))
    const chosen = await settled(validator, nodes, isFocus, pacer)
    return nodes.filter((_, at) => chosen[at])
  }
}

export async function infer(data: Graph, shapes: ShapesGraph, scope?: Scope): Promise<Inference> {
  const run = new Run(data, shapes, scope)
  const mostQuads = scope ? MOST_QUADS_OF_A_RECORD : MOST_QUADS
  for (let round = 1; ; round++) {
    let busy: Shape | undefined
    for (const step of stepsIn(shapes)) {
      if (await run.take(step)) busy = step.shape
      if (run.added.size > mostQuads) throw endless(step.shape, `${mostQuads} triples`)
    }
    if (!busy) return { added: run.added.quads(), known: run.known.quads() }
    if (round === MOST_ROUNDS) throw endless(busy, `${MOST_ROUNDS} rounds`)
  }
}

const endless = ({ term }: Shape, limit: string): Error =>
  new Error(`The rules were stopped after ${limit}, since those of ${term.value} still gave new triples`)
