// Outside a form, nothing else would check what a wizard adds.
import { adding } from '../../foundations/graph/changeset.js'
import { preview } from '../../foundations/graph/overlay.js'
import { distinct, type Quad } from '../../foundations/rdf/terms.js'
import { namingStep, valuesAt } from '../../shacl/shapes/path.js'
import { resultPath } from '../../shacl/validation/report.js'
import { broughtFaults, describeInFull } from '../editing/brought-faults.js'
import type { ServerProblem, Session } from '../editing/session.js'

/** The faults that adding some quads would bring, each at the input whose answer has a part in it. */
export async function newFaults(session: Session, added: Quad[]): Promise<ServerProblem[]> {
  const { parent, root } = session
  const records = distinct(added.map(each => each.subject))
  const after = preview(parent.graph, adding(added))
  const faults = await broughtFaults(session, { before: parent.graph, after, records })
  return faults.map(result => {
    const path = resultPath(result)
    const atPath = path ? valuesAt(after, result.focus, path) : []
    const involved = result.value ? [result.value] : atPath
    const field = root.model.fields
      .map(model => root.field(model))
      .find(({ entries }) => entries.some(({ value }) => involved.some(each => each.value === value.value)))
    const message = describeInFull(result, after, session)
    return field ? { field, node: root.term, predicate: namingStep(field.model.path).predicate, message } : { message }
  })
}
