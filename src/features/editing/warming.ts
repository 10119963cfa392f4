import { sh } from '../../foundations/rdf/namespaces.js'
import { Pacer } from '../../foundations/util/pacing.js'
import { valuesAt } from '../../shacl/shapes/path.js'
import type { Session } from './session.js'

/** Validates a large record piece by piece, so that the page stays responsive while it opens. */
export async function validateInSlices(session: Session): Promise<void> {
  const { validator, graph, subject, recordModel } = session
  const pacer = new Pacer()
  for (const { path, shapes } of recordModel.fields) {
    const nested = shapes.flatMap(shape => shape.linked(sh.node))
    for (const value of nested.length ? valuesAt(graph, subject, path) : []) {
      for (const shape of nested) validator.verdict(value, shape)
      if (pacer.isDue) await pacer.pause()
    }
    for (const shape of shapes) validator.verdict(subject, shape)
    if (pacer.isDue) await pacer.pause()
  }
  for (const target of session.validationTargets) {
    if (pacer.isDue) await pacer.pause()
    validator.verdict(...target)
  }
}
