import { html, type TemplateResult } from 'lit'
import { isAnnotated } from '../../src/features/editing/annotated.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import type { Row } from '../../src/features/editing/row.js'
import type { FormView } from './form-view.js'
import { notesOf } from './row.js'
import { viewValue } from './values.js'

/** Nested records as the rows of a table. Undefined where they do not all have the same fields. */
export function valueTable(view: FormView, rows: Row[]): TemplateResult | undefined {
  const { session, locale } = view
  const nodes = rows.map(
    row => row.nested ?? session.createNode(session.models.forRecord(session.graph, row.value!), row.value, { row }),
  )
  const model = nodes[0]?.model
  // A line of the table has no place for what is said about the link to its record.
  if (rows.some(isAnnotated)) return undefined
  if (!model?.fields.length || nodes.some(node => node.model !== model)) return undefined
  const columns = nodes[0].fieldsInOrder.filter(field => !nodes.every(node => node.field(field).isHidden))
  const notes = (row: Row): unknown => notesOf(view, row, row.field.label(locale))?.forms
  const value = (row: Row): unknown => row.value && html`<div>${viewValue(view, row, row.value)}${notes(row)}</div>`
  const line = (node: NodeState): unknown =>
    html`<tr>
      ${columns.map(column => html`<td>${node.field(column).rows.map(value)}</td>`)}
    </tr>`
  return html`<table>
    <thead>
      <tr>
        ${columns.map(column => html`<th scope="col">${nodes[0].presentation.label(column, locale)}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${nodes.map(line)}
    </tbody>
  </table>`
}
