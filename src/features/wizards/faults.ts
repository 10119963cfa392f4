// Outside a form, nothing else would check what a wizard adds.
import { adding } from '../../foundations/graph/changeset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { distinct, termKey, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { resultPath } from '../../shacl/validation/report.js'
import { namingStep, valuesAt } from '../../shacl/shapes/path.js'
import { settled } from '../../shacl/validation/settling.js'
import { Validator, type Result } from '../../shacl/validation/validator.js'
import { describeResult } from '../../store/definitions/messages.js'
import { shapeLogic } from '../editing/parts.js'
import type { ServerProblem, Session } from '../editing/session.js'

const keyOf = ({ focus, shape, rule, value }: Result): string =>
  [rule.name, ...[focus, shape.term, value ?? focus].map(termKey)].join()

async function faultsIn(graph: Graph, records: Term[], { store }: Session): Promise<Result[]> {
  const { shapes, models } = store.definitions
  const validator = new Validator(graph, shapes.background, models.options.idProperty)
  const guards = shapeLogic.ifLoaded?.guardsIn(shapes) ?? []
  const check = (record: Term): Result[] =>
    [...models.forRecord(graph, record).roots, ...guards].flatMap(shape => validator.results(record, shape))
  const described = records.filter(record => graph.describes(record))
  return (await settled(validator, described, check)).flat().filter(result => result.blocks)
}

/** The faults that adding some quads would bring, each at the input whose answer has a part in it. */
export async function newFaults(session: Session, added: Quad[]): Promise<ServerProblem[]> {
  const { parent, root, labels, locale } = session
  const records = distinct(added.map(each => each.subject))
  const after = preview(parent.graph, adding(added))
  const old = new Set((await faultsIn(parent.graph, records, session)).map(keyOf))
  const faults = (await faultsIn(after, records, session)).filter(result => !old.has(keyOf(result)))
  return faults.map(result => {
    const path = resultPath(result)
    const atPath = path ? valuesAt(after, result.focus, path) : []
    const involved = result.value ? [result.value] : atPath
    const field = root.model.fields
      .map(model => root.field(model))
      .find(({ entries }) => entries.some(({ value }) => involved.some(each => each.value === value.value)))
    const name = path?.type === 'predicate' ? `, ${labels.name(path.predicate, locale)}` : ''
    const label =
      labels.compute(after, result.focus, 'label', locale.languages) ?? labels.standIn(after, result.focus, locale)
    const message = `${label}${name}: ${describeResult(result, labels, locale)}`
    return field ? { field, node: root.term, predicate: namingStep(field.model.path).predicate, message } : { message }
  })
}
