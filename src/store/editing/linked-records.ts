import { rdf } from '../../rdf/namespaces.js'
import type { Term } from '../../rdf/terms.js'
import type { NodeModel } from '../../shapes/model/node-model.js'
import { knownFieldsOf } from '../../shapes/model/usual-fields.js'
import type { ValueRule } from '../../shapes/model/value-rule.js'
import type { Workspace } from '../workspace.js'

/** The form for a record that a select has chosen: by its own shapes, and by those of the field that links to it. */
export function modelOfLinked({ store, graph }: Workspace, record: Term, rule?: ValueRule): NodeModel {
  const { forms, known } = store.setup
  const own = forms.forRecord(graph.watched, record)
  if (!rule) return own
  const type = graph.object(record, rdf.type) ?? rule.classes[0] ?? rule.likely.classes[0]
  // A lone "Name" is worth a dialog only for a record that was made here.
  const hasUsualFields = !rule.options && (!store.source.describes(record) || knownFieldsOf(type, known).length > 0)
  return forms.forLinked(rule, own, hasUsualFields ? type : undefined)
}
