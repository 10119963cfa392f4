// The `when` of a hint.
import { isTrue } from '../../foundations/rdf/datatypes/index.js'
import { expandCurie, type Prefixes } from '../../foundations/rdf/iris.js'
import { xsd } from '../../foundations/rdf/namespaces.js'
import { isLiteral, type Term } from '../../foundations/rdf/terms.js'
import { FieldNames, splitPlace } from '../presentation/field-names.js'
import { entriesOf } from '../presentation/hints.js'
import type { FieldState } from './field-state.js'
import type { NodeState } from './node-state.js'

/** Undefined where the name means no field. */
function valuesNamed(node: NodeState, name: string): Term[] | undefined {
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

export function meetsConditions({ node, hints, session }: FieldState): boolean {
  return entriesOf(hints.when).every(([name, wanted]) => {
    const values = valuesNamed(node, name)
    return !values || [wanted].flat().some(each => isAnswered(values, each, session.store.prefixes))
  })
}
