// What stands with a value and is about it: a button in its row, and forms below.
import { css, html, nothing } from 'lit'
import type { Row } from '../../src/features/editing/row.js'
import { statementOf } from '../../src/features/editing/statements.js'
import { iconButton } from '../ui/icons.js'
import { annotationButton, annotationForms } from './annotations.js'
import type { FormView } from './form-view.js'

export interface Notes {
  button?: unknown
  forms?: unknown
}

const styles = css`
  .notes {
    margin-block-start: 0.4em;
  }
`

const statementsOpen = new WeakMap<Row, boolean>()

function statementNotes(view: FormView, row: Row, name: string): Notes {
  const node = statementOf(row)
  if (!node) return {}
  const isOpen = statementsOpen.get(row) ?? node.isInGraph
  const toggle = (): void => {
    statementsOpen.set(row, !isOpen)
    row.revision.advance()
  }
  return {
    button: iconButton('note', view.locale.t('notes', { name }), toggle),
    forms: isOpen
      ? html`<div class="card notes"><shacl-form-node .view=${view} .node=${node}></shacl-form-node></div>`
      : nothing,
  }
}

export function notesOf(view: FormView, row: Row, name: string): Notes {
  view.addStyles(styles)
  const { button, forms } = statementNotes(view, row, name)
  return { button: [button, annotationButton(view, row, name)], forms: [forms, annotationForms(view, row, name)] }
}
