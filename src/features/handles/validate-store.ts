import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { distinct, type Term } from '../../foundations/rdf/terms.js'
import { Pacer } from '../../foundations/util/pacing.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { publishResults, type ValidationReport } from '../../shacl/validation/report.js'
import { Validator } from '../../shacl/validation/validator.js'
import { describeResult } from '../../store/definitions/messages.js'
import type { Store } from '../../store/store.js'
import { fetcherOf } from '../server/plugin.js'
import { localeFor } from './record-handle.js'

const TARGETS = [sh.targetClass, sh.targetNode, sh.targetSubjectsOf, sh.targetObjectsOf]

/** The store's data with its pending changes, against every shape that has a target. */
export async function validateStore(store: Store, language?: string): Promise<ValidationReport> {
  await store.loaded()
  const locale = await localeFor(store, language)
  const { shapes, models } = store.definitions
  const { graph } = store
  const validator = new Validator(graph, shapes.background, models.options.idProperty)
  const stop = graph.subscribe(changes => validator.invalidate(changes))
  const terms = [
    ...TARGETS.flatMap(target => shapes.graph.subjects(target, null)),
    ...shapes.graph.subjects(rdf.type, sh.PropertyShape),
  ]
  const targeting = new Set([
    ...shapes.nodeShapes(),
    ...distinct(terms)
      .map(term => shapes.shape(term))
      .filter(shape => shape.isActive),
  ])
  // A server is not asked for all that it has, only for what the records that are here lead to.
  const targets = store.source.quietly(() =>
    [...targeting].flatMap(shape => shapes.focusNodes(graph, shape).map((focus): [Term, Shape] => [focus, shape])),
  )
  const checkAll = (): unknown => targets.map(target => validator.verdict(...target))
  try {
    const pacer = new Pacer()
    for (const target of targets) {
      validator.verdict(...target)
      if (pacer.isDue) await pacer.pause()
    }
    await fetcherOf(store)?.complete(checkAll)
    for (checkAll(); validator.isBusy; checkAll()) await validator.idle()
    const found = targets.flatMap(target => validator.results(...target))
    const results = publishResults(found, validator, result => describeResult(result, store.labels, locale))
    return { conforms: !found.length, valid: !found.some(result => result.blocks), results }
  } finally {
    stop()
  }
}
