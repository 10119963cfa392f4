// A value's annotations, each as a small form below it.
import { css, html, nothing } from 'lit'
import { repeat } from 'lit/directives/repeat.js'
import { annotationsOf, type AnnotationField } from '../../src/features/editing/annotations.js'
import { fieldProblems, rowProblems, showsProblems, type Problem } from '../../src/features/editing/problems.js'
import type { Row } from '../../src/features/editing/row.js'
import { rendered } from '../base/rendered.js'
import { icon, iconButton } from '../ui/icons.js'
import type { FormView } from './form-view.js'
import { renderHelp } from './help.js'
import { problemMessages } from './messages.js'

const styles = css`
  .annotation {
    margin-block: 0.35em;
    margin-inline-start: 0.6em;
    padding-inline-start: 0.85em;
    border-inline-start: 2px solid var(--_line);
    font-size: 0.93em;
  }
  .annotation > shacl-form-node {
    --_gap: 0.5em;
  }
  .annotation > .help {
    margin-block: 0 0.4em;
  }
  .annotation-header {
    display: flex;
    gap: 0.4em;
    align-items: center;
    min-block-size: 1.9em;
    color: var(--_muted);
    font-weight: 550;
    overflow-wrap: anywhere;
  }
  .annotation.fixed .plain-value,
  .annotation.fixed .label {
    padding-block: 0;
  }
  .annotation.fixed > shacl-form-node {
    --_gap: 0.2em;
  }
`

/** The empty forms that the user has asked for, or has emptied. */
const opened = new WeakSet<Row>()

const isEditable = ({ options }: FormView, field: AnnotationField): boolean => !options.readOnly && !field.isReadOnly

/** A required form is there from the value's first letter, so that Tab leads into it. */
const isComing = ({ value, typed, reading }: Row): boolean => !!value || (!!typed && !reading.problem)

function shownRows(view: FormView, field: AnnotationField): Row[] {
  const { rows, model, annotated } = field
  field.revision.watch()
  if (!isComing(annotated)) return []
  const takesInput = isEditable(view, field)
  const isWanted = model.minCount > 0 && !rows.some(row => row.value)
  return rows.filter((row, place) => row.value || (takesInput && (opened.has(row) || (isWanted && !place))))
}

export function annotationButton(view: FormView, row: Row, name: string): unknown {
  const field = annotationsOf(row)
  if (!field || !row.value || !isEditable(view, field)) return nothing
  // While a form is still empty, there is no need for another.
  if (shownRows(view, field).some(each => !each.value)) return nothing
  const add = (): void => {
    const added = field.rows.find(each => !each.value) ?? field.add()
    opened.add(added)
    field.revision.advance()
    void view.reveal({ node: field.node, field, row: added })
  }
  return iconButton('note', view.locale.t('addAnnotation', { name }), add)
}

/** The focus goes back to the value. */
function remove(view: FormView, field: AnnotationField, row: Row): void {
  const { annotated } = field
  field.remove(row)
  void view.reveal({ node: annotated.field.node, field: annotated.field, row: annotated })
}

/** That a required one is missing is said by its required fields, if it has any. */
function shownProblems(field: AnnotationField, row: Row): Problem[] {
  if (!field.annotated.value || !showsProblems(field)) return []
  if (row.value) return rowProblems(row)
  return row.nested?.model.fields.some(each => each.minCount) ? [] : fieldProblems(field)
}

function renderAnnotation(view: FormView, field: AnnotationField, row: Row, name: string): unknown {
  row.revision.watch()
  const { locale } = view
  const node = field.formOf(row)
  const canEdit = isEditable(view, field)
  const isRequired = canEdit && !row.value && field.model.minCount > 0 && !field.entries.length
  const heading = field.label(locale)
  const title = locale.t('annotationOn', { kind: heading, name })
  const button = iconButton('cross', locale.t('remove', { name: title }), () => remove(view, field, row))
  const isRepeat = !!row.value && !!node?.repeatsAnAncestor
  const form = isRepeat
    ? html`<span class="muted">(${locale.t('shownAbove')})</span>`
    : node && html`<shacl-form-node .view=${view} .node=${node}></shacl-form-node>`
  const problems = canEdit ? shownProblems(field, row) : []
  return html`<div
    class="annotation ${canEdit ? '' : 'fixed'}"
    part="annotation"
    role="group"
    aria-label=${title}
    data-id=${row.id}
  >
    <div class="annotation-header">
      ${icon('note')}<span dir="auto">${heading}</span>
      ${isRequired ? html`<span class="mark required">${locale.t('required')}</span>` : nothing}
      <span class="push"></span>${canEdit && !isRequired ? button : nothing}
    </div>
    ${canEdit ? renderHelp(view, field.help(locale)) : nothing}${form}
    <div aria-live="polite">${problemMessages(problems)}</div>
  </div>`
}

export function annotationForms(view: FormView, row: Row, name: string): unknown {
  const field = annotationsOf(row)
  if (!field) return nothing
  view.addStyles(styles)
  const rows = shownRows(view, field)
  const onFocusIn = async ({ currentTarget, target }: FocusEvent): Promise<void> => {
    const annotation = (target as Element).closest<HTMLElement>('.annotation')
    // A form that is emptied must not vanish under the user's hands.
    for (const each of rows) if (each.id === annotation?.dataset.id) opened.add(each)
    if (row.value) return
    // The text that was just left is no value, so there is nothing to annotate.
    await rendered(currentTarget as HTMLElement)
    if (!row.value) void view.reveal({ node: row.field.node, field: row.field, row })
  }
  const nameOf = (place: number): string => (rows.length > 1 ? `${name} (${place + 1})` : name)
  return html`<div data-id=${field.id} @focusin=${onFocusIn}>
    ${repeat(
      rows,
      each => each,
      (each, place) => renderAnnotation(view, field, each, nameOf(place)),
    )}
  </div>`
}
