// Checks triples that no open form shows, such as a wizard's or a rule's, before they are written.
import type { Graph } from '../../foundations/graph/graph.js'
import { termKey, type Term } from '../../foundations/rdf/terms.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { resultPath } from '../../shacl/validation/report.js'
import { settled } from '../../shacl/validation/settling.js'
import { Validator, type Result } from '../../shacl/validation/validator.js'
import { describeResult } from '../../store/definitions/messages.js'
import { shapeLogic } from './parts.js'
import type { Session } from './session.js'

interface Comparison {
  before: Graph
  after: Graph
  /** Each is checked against the shapes that target it. */
  records: Term[]
  /** Nodes with further shapes that they must meet. */
  targets?: [Term, Shape][]
}

const keyOf = ({ focus, shape, rule, value }: Result): string =>
  [rule.name, ...[focus, shape.term, value ?? focus].map(termKey)].join()

async function faultsIn(graph: Graph, { records, targets = [] }: Comparison, { store }: Session): Promise<Result[]> {
  const { shapes, models } = store.definitions
  const validator = new Validator(graph, shapes.background, models.options.idProperty)
  const guards = shapeLogic.ifLoaded?.guardsIn(shapes) ?? []
  const targetsOf = (record: Term): [Term, Shape][] =>
    [...models.forRecord(graph, record).roots, ...guards].map(shape => [record, shape])
  const all = [...records.filter(record => graph.describes(record)).flatMap(targetsOf), ...targets]
  const results = await settled(validator, all, target => validator.results(...target))
  return [...new Set(results.flat())].filter(result => result.blocks)
}

/** The faults that one graph has and another had not. */
export async function broughtFaults(session: Session, comparison: Comparison): Promise<Result[]> {
  const old = new Set((await faultsIn(comparison.before, comparison, session)).map(keyOf))
  return (await faultsIn(comparison.after, comparison, session)).filter(result => !old.has(keyOf(result)))
}

/** Names the record and the property too, since the fault is not shown beside them. */
export function describeInFull(result: Result, graph: Graph, { labels, locale }: Session): string {
  const path = resultPath(result)
  const name = path?.type === 'predicate' ? `, ${labels.name(path.predicate, locale)}` : ''
  const label =
    labels.compute(graph, result.focus, 'label', locale.languages) ?? labels.standIn(graph, result.focus, locale)
  return `${label}${name}: ${describeResult(result, labels, locale)}`
}
