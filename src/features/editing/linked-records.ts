import { untracked } from '@preact/signals-core'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { distinct, isNamed, type Term } from '../../foundations/rdf/terms.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { knownFieldsOf } from '../../shacl/model/usual-fields.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import type { Workspace } from '../../store/workspace.js'
import type { Session } from './session.js'

const MOST_TRIED = 5000

/** The form for a record that a select has chosen: by its own shapes, and by those of the field that links to it. */
export function modelOfLinked({ store, graph }: Workspace, record: Term, rule?: ValueRule): NodeModel {
  const { models, known } = store.definitions
  const own = models.forRecord(graph.watched, record)
  if (!rule) return own
  const type = graph.object(record, rdf.type) ?? rule.classes[0] ?? rule.likely.classes[0]
  // A lone "Name" is worth a dialog only for a record that was made here.
  const hasUsualFields = !rule.options && (!store.source.describes(record) || knownFieldsOf(type, known).length > 0)
  return models.forLinked(rule, own, hasUsualFields ? type : undefined)
}

/** For a shape without a class: the named records that have one of its properties, and meet it. */
export function* recordsMeeting({ models, graph, validator, subject }: Session, rule: ValueRule): Generator<Term> {
  const model = models.of(rule.nestedShapes)
  const predicates = model.fields.flatMap(({ path }) =>
    path.type === 'predicate' && !path.inverse ? path.predicate : [],
  )
  const holders = distinct(predicates.flatMap(predicate => graph.subjects(predicate, null).filter(isNamed)))
  const judges = model.roots.flatMap(root => (root.path ? root.properties : root))
  for (const record of holders.slice(0, MOST_TRIED)) {
    const meetsAll = untracked(() => judges.every(shape => validator.verdict(record, shape) !== Verdict.Fails))
    if (meetsAll && !record.equals(subject)) yield record
  }
}
