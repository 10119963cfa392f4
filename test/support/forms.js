// Drives a record's form as the elements do, without a browser.
import { draftMerging } from '../../src/features/editing/news.ts'
import { bringing } from '../../src/features/editing/parts.ts'
import { findOpening } from '../../src/features/editing/opening.ts'
import { readerOf } from '../../src/features/editing/readers.ts'
import { Session } from '../../src/features/editing/session.ts'
import { Store } from '../../src/core.ts'
import { fieldName } from '../../src/store/definitions/names.ts'
import { ex, turtle } from './helpers.js'

export { recordShape } from './turtle.js'

export async function storeOf({ shapes = '', data = '', config, ...more }) {
  await Promise.all([bringing.load(), draftMerging.load()])
  const store = new Store()
  await store.load({ shapes: turtle(shapes), data: turtle(data), config, ...more })
  return store
}

export function sessionIn(workspace, { subject, shape = ex.RecordShape, ...options } = {}) {
  const { model } = findOpening(workspace.store.definitions, workspace.graph, {
    shape: shape ?? undefined,
    subject,
    create: true,
  })
  return new Session(workspace, { model, subject, ...options }).open()
}

/** A form for ex:r, which is new unless the data describes it. */
export const openRecord = async (shapes, data, config) =>
  sessionIn(await storeOf({ shapes, data, config }), { subject: ex.r })

export const nameOf = ({ model, session }) => fieldName(model, session.labels, session.locale)
export const fieldsOf = holder =>
  (holder.root ?? holder).model.fields.map(field => (holder.root ?? holder).field(field))
export const field = (holder, name) => fieldsOf(holder).find(each => nameOf(each) === name)
export const valuesOf = formField => formField.rows.flatMap(row => row.value?.value ?? [])

export function type(row, text) {
  row.type(text, readerOf(row))
  row.finish()
}

/** The labels of the fields that show, in the order of the screen. */
export function labelsOf(holder) {
  const node = holder.root ?? holder
  const fields = node.fieldsInOrder.map(each => node.field(each))
  return fields.filter(each => !each.isHidden).map(each => each.label())
}
