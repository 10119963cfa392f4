// Between a field in an open record and its dotted name, such as `distribution.0.title`.
import { cached } from '../../foundations/util/collections.js'
import type { FieldState } from '../editing/field-state.js'
import type { NodeState } from '../editing/node-state.js'
import { Row } from '../editing/row.js'
import { keysOf, type Keys } from '../json/keys.js'
import { splitPlace } from '../presentation/field-names.js'

const keysAt = ({ session, baseModel }: NodeState): Keys => keysOf(session.store.definitions, baseModel)

const unseenRows = new WeakMap<FieldState, Row>()

/** Stands for a nested record that is not there yet, without showing its form. */
const unseenRow = (field: FieldState): Row => cached(unseenRows, field, () => new Row(field))

export const nameOf = (field: FieldState): string => keysAt(field.node).nameOf(field.model) ?? ''

export const isSingle = (field: FieldState): boolean => keysAt(field.node).isSingle(field.model)

export const filledRows = (field: FieldState): Row[] => field.rows.filter(row => row.entry)

/** `rowAt` says which row a number in the name means. Throws where the name leads to no field. */
export function follow(
  node: NodeState,
  name: string,
  rowAt: (field: FieldState, place: number) => Row | undefined,
  before = '',
): FieldState {
  const keys = keysAt(node)
  const found = keys.names.find(name)
  if (!found) throw keys.unknown(name.includes('://') ? name : name.split('.')[0], before)
  const field = node.field(node.model.fields.find(each => each.key === found.field.key) ?? found.field)
  if (!found.rest) return field
  const [place = 0, rest] = splitPlace(found.rest)
  const head = before + name.slice(0, -rest.length)
  const { nested } = rowAt(field, place) ?? unseenRow(field)
  if (!nested)
    throw new TypeError(`There is no field “${head}${rest}”, since “${head.slice(0, -1)}” holds no nested record`)
  return follow(nested, rest, rowAt, head)
}

/** Counts the rows on screen. With `showsForm`, a nested record that is missing gets its empty form. */
export const fieldAt = (node: NodeState, name: string, showsForm = false): FieldState =>
  follow(node, name, (field, place) => field.rows[place] ?? (showsForm && field.canAdd ? field.offerRow() : undefined))

/** Counts as JSON does: the values first, and then the empty forms. */
export const rowInJson = (field: FieldState, place: number): Row | undefined =>
  [...filledRows(field), ...field.rows.filter(row => !row.entry)][place]

/** The keys that lead to a field in the record's JSON. */
export function stepsTo(field: FieldState): (string | number)[] {
  const { row } = field.node.attachment
  if (!row) return [nameOf(field)]
  const filled = filledRows(row.field)
  const place = row.entry ? filled.indexOf(row) : filled.length
  return [...stepsTo(row.field), ...(isSingle(row.field) ? [] : [place]), nameOf(field)]
}
