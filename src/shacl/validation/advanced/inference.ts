// Runs the rules of the shapes until they give nothing new.
import { adding, removing } from '../../../foundations/graph/changeset.js'
import { Dataset } from '../../../foundations/graph/dataset.js'
import { GraphView, union, type Graph } from '../../../foundations/graph/graph.js'
import { isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { rdf, sh } from '../../../foundations/rdf/namespaces.js'
import {
  distinct,
  includesTerm,
  isTriple,
  namedNode,
  quad,
  termKey,
  type Quad,
  type Term,
} from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import { Pacer } from '../../../foundations/util/pacing.js'
import type { Shape } from '../../shapes/shape.js'
import type { ShapesGraph } from '../../shapes/shapes-graph.js'
import { settled } from '../settling.js'
import { Validator } from '../validator.js'
import { stepsExpectedBy } from './expected-values.js'
import { layersOf, stepsIn, type Layer, type Step } from './rule-steps.js'
import { NO_FOCUS } from './shape-rules.js'
import { plainFocusNodes, targetingsIn } from './targets.js'

const MOST_ROUNDS = 100
const MOST_QUADS = 1_000_000
// A form must not hang on rules that double their results in each round.
const MOST_QUADS_OF_A_RECORD = 10_000
/** In a rule's query, this graph has the data without anything inferred. */
const BASE_GRAPH = namedNode('urn:graph:base')

/** Nodes that alone are looked at, each with a shape that it is known to have. */
export type Scope = [node: Term, shape: Shape][]

export interface Inference {
  /** The quads that the data did not have. */
  added: Quad[]
  /** Those that the rules gave and the data has already. */
  known: Quad[]
}

interface Options {
  /** With it, global rules do not run, since they would read all the data. */
  scope?: Scope
  /** In place of all the rules. */
  steps?: Step[]
}

class Run {
  readonly added = new Dataset()
  readonly known = new Dataset()
  /** The computed values that the rules of the present layer see. */
  private readonly expected = new Dataset()
  private readonly all: Graph
  private readonly validator: Validator
  private readonly pacer = new Pacer()

  constructor(
    private readonly data: Graph,
    private readonly shapes: ShapesGraph,
    private readonly scope?: Scope,
  ) {
    const all = union(union(data, this.added), this.expected)
    this.all = new GraphView((subject, predicate, object, graph) =>
      BASE_GRAPH.equals(graph)
        ? data
            .quads(subject, predicate, object)
            .map(each => quad(each.subject, each.predicate, each.object, BASE_GRAPH))
        : all.quads(subject, predicate, object, graph),
    )
    this.validator = new Validator(this.all, shapes.background)
  }

  async takeLayer({ once, repeated }: Layer): Promise<void> {
    await this.expect(stepsExpectedBy([...once, ...repeated].flat()))
    for (const group of once) await this.takeGroup(group)
    for (let round = 1; ; round++) {
      let busy: Step | undefined
      for (const group of repeated) busy = (await this.takeGroup(group)) ?? busy
      if (!busy) break
      if (round === MOST_ROUNDS) throw endless(busy, `${MOST_ROUNDS} rounds`)
    }
    const expected = this.expected.quads()
    for (const each of expected) this.expected.delete(each)
    this.validator.invalidate(removing(expected))
  }

  private async expect(steps: Step[]): Promise<void> {
    const made = [...(await this.madeBy(steps)).values()].flat(2)
    const fresh = made.filter(each => !this.all.quads(each.subject, each.predicate, each.object).length)
    for (const each of fresh) this.expected.add(each)
    this.validator.invalidate(adding(fresh))
  }

  /** Returns a step that gave something new. */
  private async takeGroup(group: Step[]): Promise<Step | undefined> {
    const mostQuads = this.scope ? MOST_QUADS_OF_A_RECORD : MOST_QUADS
    const fresh: Quad[] = []
    let busy: Step | undefined
    for (const [step, made] of await this.madeBy(group)) {
      for (const quads of made) {
        for (const each of quads) {
          if (!this.keep(each)) continue
          fresh.push(each)
          busy = step
        }
        if (this.pacer.isDue) await this.pacer.pause()
      }
      if (this.added.size > mostQuads) throw endless(step, `${mostQuads} triples`)
    }
    this.validator.invalidate(adding(fresh))
    return busy
  }

  /** Returns whether it is new. */
  private keep(made: Quad): boolean {
    if (this.added.has(made)) return false
    const isKnown = this.data.quads(made.subject, made.predicate, made.object).length > 0
    const into = isKnown ? this.known : this.added
    into.add(made)
    this.expected.delete(made)
    return !isKnown
  }

  /** For each step, the quads of each node. A rule runs again only for the nodes of which it read something new. */
  private async madeBy(steps: Step[]): Promise<Map<Step, Quad[][]>> {
    const { validator, pacer } = this
    const made = new Map<Step, Quad[][]>()
    // A rule that several shapes share runs once for a node.
    const served = new Map<Shape, Set<string>>()
    for (const step of steps) {
      const done = cached(served, step.rule, () => new Set<string>())
      const nodes = (await this.focusNodes(step.shape)).filter(node => !done.has(termKey(node)))
      const quads = await settled(
        validator,
        nodes,
        node => (validator.selected(node, step.maker) ?? []) as Quad[],
        pacer,
      )
      for (const [at, node] of nodes.entries()) if (quads[at].length) done.add(termKey(node))
      made.set(step, quads)
    }
    return made
  }

  private async focusNodes(shape?: Shape): Promise<Term[]> {
    const { all, shapes, scope, validator, pacer } = this
    if (!shape) return scope ? [] : [NO_FOCUS]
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

/** A triple that a rule has annotated with `sh:tempTriple true` was only for other rules to see. */
function dropTemporary(added: Dataset): void {
  const marks = added.quads(null, sh.tempTriple).filter(each => isTrue(each.object))
  const triples = marks.flatMap(mark => added.objects(mark.subject, rdf.reifies)).filter(isTriple)
  const annotations = triples.flatMap(triple => added.subjects(rdf.reifies, triple)).flatMap(node => added.quads(node))
  for (const each of [...triples, ...annotations]) added.delete(each)
}

export async function infer(data: Graph, shapes: ShapesGraph, { scope, steps }: Options = {}): Promise<Inference> {
  const run = new Run(data, shapes, scope)
  for (const layer of layersOf(steps ?? stepsIn(shapes))) await run.takeLayer(layer)
  dropTemporary(run.added)
  return { added: run.added.quads(), known: run.known.quads() }
}

const endless = ({ shape, rule }: Step, limit: string): Error =>
  new Error(
    `The rules were stopped after ${limit}, since those of ${(shape ?? rule).term.value} still gave new triples`,
  )
