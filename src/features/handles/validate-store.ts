import { Dataset } from '../../foundations/graph/dataset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { owl, rdf, sh } from '../../foundations/rdf/namespaces.js'
import { distinct, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { Pacer } from '../../foundations/util/pacing.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import type { ShapesGraph } from '../../shacl/shapes/shapes-graph.js'
import { plainFocusNodes, targetingsIn } from '../../shacl/validation/advanced/targets.js'
import { entailedRules, entailmentsLeftOut } from '../../shacl/validation/advanced/entailment.js'
import type { Step } from '../../shacl/validation/advanced/rule-steps.js'
import { tellOmissions, type NotEvaluated } from '../../shacl/validation/omissions.js'
import {
  publisherFor,
  reportFrom,
  type ValidationReport,
  type ValidationResult,
} from '../../shacl/validation/report.js'
import { compileShape } from '../../shacl/validation/rules.js'
import { settled } from '../../shacl/validation/settling.js'
import { Validator, type Result } from '../../shacl/validation/validator.js'
import { describeResult } from '../../store/definitions/messages.js'
import type { Store } from '../../store/store.js'
import { fetcherOf } from '../server/plugin.js'
import { localeFor } from './record-handle.js'

const TARGETS = [sh.targetClass, sh.targetNode, sh.targetSubjectsOf, sh.targetObjectsOf, sh.target, sh.targetWhere]

function shapesWithTargets(shapes: ShapesGraph, data: Graph): Shape[] {
  const terms = [
    ...TARGETS.flatMap(target => shapes.graph.subjects(target, null)),
    ...shapes.graph.subjects(rdf.type, sh.PropertyShape),
    ...data.objects(null, sh.shape),
  ]
  const others = terms.map(term => shapes.shape(term)).filter(shape => shape.isActive)
  return [...new Set([...shapes.nodeShapes(), ...others])]
}

const inferred = async (store: Store, steps: Step[]): Promise<Quad[]> =>
  (await import('./infer-store.js')).inferInStore(store, steps)

/** Data may come from strangers, so the shapes that it asks for are not fetched. */
const shapesNotFetched = (shapes: ShapesGraph, data: Graph): NotEvaluated[] =>
  data
    .objects(null, sh.shapesGraph)
    .filter(each => !shapes.graph.describes(each) && !shapes.graph.quads(null, owl.versionIRI, each).length)
    .map(each => ({
      sourceShape: each,
      message: `${each.value}: the data names it as sh:shapesGraph, which is not followed. List it among the shapes`,
    }))

/** The store's data with its pending changes, against every shape that has a target. */
export async function validateStore(store: Store, language?: string): Promise<ValidationReport> {
  await store.loaded()
  const locale = await localeFor(store, language)
  const { shapes, models } = store.definitions
  const { regimes, steps } = entailedRules(shapes)
  const data = steps.length ? union(store.graph, new Dataset(await inferred(store, steps))) : store.graph
  const validator = new Validator(data, shapes.background, models.options.idProperty)
  const pacer = new Pacer()
  // A server is not asked for all that it has, only for what the records that are here lead to.
  const judges = store.source.quietly(() => shapesWithTargets(shapes, data))

  const focusNodesOf = async (shape: Shape): Promise<Term[]> => {
    const finders = targetingsIn(shapes).flatMap(each => (each.shape === shape ? each.finder : []))
    const [found] = await settled(validator, finders, finder => validator.selected(shape.term, finder), pacer)
    const plain = store.source.quietly(() => plainFocusNodes(data, shape))
    if (pacer.isDue) await pacer.pause()
    return distinct(found ? [...plain, ...found] : plain)
  }
  const checkAll = async (targets: [Shape, Term[]][]): Promise<Result[]> => {
    const found: Result[][] = []
    for (const [shape, nodes] of targets)
      found.push((await settled(validator, nodes, node => validator.results(node, shape), pacer)).flat())
    return found.flat()
  }

  const stop = store.graph.subscribe(changes => validator.invalidate(changes))
  try {
    const targets: [Shape, Term[]][] = []
    for (const shape of judges) targets.push([shape, await focusNodesOf(shape)])
    const found = await (fetcherOf(store)?.complete(() => checkAll(targets)) ?? checkAll(targets))
    const publish = publisherFor(found, validator, result => describeResult(result, store.labels, locale))
    const results: ValidationResult[] = await settled(validator, found, publish, pacer)
    const involved = [...validator.shapes, ...steps.map(step => step.maker), ...entailmentsLeftOut(shapes, regimes)]
    for (const shape of involved) tellOmissions(shape, compileShape(shape).faults)
    const report = reportFrom(results, !found.some(result => result.blocks), involved)
    report.notEvaluated.push(...store.source.quietly(() => shapesNotFetched(shapes, data)))
    return report
  } finally {
    stop()
  }
}
