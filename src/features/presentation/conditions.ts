// The `when` of a hint.
import { isTrue } from '../../foundations/rdf/datatypes/index.js'
import { expandCurie, type Prefixes } from '../../foundations/rdf/iris.js'
import { xsd } from '../../foundations/rdf/namespaces.js'
import { isLiteral, type Term } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Models } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { FieldHints } from '../../store/config/hints.js'
import type { Store } from '../../store/store.js'
import { FieldNames, splitPlace } from './field-names.js'
import { entriesOf } from './hints.js'

/** What a condition reads of a node in a form. */
interface ShownNode {
  readonly model: NodeModel
  readonly baseModel: NodeModel
  readonly presentation: { hinted?: { names: FieldNames } }
  readonly session: { models: Models; store: Store }
  field(model: FieldModel): { rows: { shownValue?: Term; nested?: ShownNode }[] }
}

/** Undefined where the name means no field. */
function valuesNamed(node: ShownNode, name: string): Term[] | undefined {
  const { models, store } = node.session
  const names =
    node.presentation.hinted?.names ?? new FieldNames(models.withAllBranches(node.baseModel).fields, store.prefixes)
  const found = names.find(name)
  if (!found) return undefined
  const model = node.model.fields.find(each => each.key === found.field.key)
  const rows = model ? node.field(model).rows : []
  if (!found.rest) return rows.flatMap(row => row.shownValue ?? [])
  const [place, rest] = splitPlace(found.rest)
  const asked = place === undefined ? rows : rows.slice(place, place + 1)
  return asked.flatMap(({ nested }) => (nested && valuesNamed(nested, rest)) || [])
}

function isAnswered(values: Term[], wanted: unknown, prefixes: Prefixes): boolean {
  // For a yes-or-no field, "no" is not the answer that `true` waits for.
  const isNo = (value: Term): boolean => isLiteral(value) && value.datatype.equals(xsd.boolean) && !isTrue(value)
  if (typeof wanted === 'boolean') return values.some(value => !isNo(value)) === wanted
  if (typeof wanted === 'number') return values.some(value => Number(value.value) === wanted)
  return values.some(({ value }) => value === wanted || value === expandCurie(String(wanted), prefixes))
}

export function meetsConditions({ node, hints }: { node: ShownNode; hints: FieldHints }): boolean {
  return entriesOf(hints.when).every(([name, wanted]) => {
    const values = valuesNamed(node, name)
    return !values || [wanted].flat().some(each => isAnswered(values, each, node.session.store.prefixes))
  })
}
