// Shows the values that the shapes compute or derive. None of them is in the draft.
import { css, html, nothing } from 'lit'
import type { FieldState } from '../../src/features/editing/field-state.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import { derivedAt, derivedBeside } from '../../src/features/editing/shape-logic/derived.js'
import { sh } from '../../src/foundations/rdf/namespaces.js'
import { isBlank, type Term } from '../../src/foundations/rdf/terms.js'
import type { ValueRule } from '../../src/shacl/model/value-rule.js'
import { viewStyles, viewTerm } from '../widgets/viewers/view-term.js'
import type { FormView } from './form-view.js'

const styles = css`
  .derived {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.6em;
    overflow-wrap: anywhere;
  }
  .derived.under-input {
    padding-block: 0.3em 0.1em;
  }
  /* The field's own "Not set" would contradict it. */
  .derived-values + .muted {
    display: none;
  }
  .derived.for-input {
    padding-block: calc((var(--_height) - 1.4em) / 2);
  }
  .derived .mark {
    padding: 0 0.5em;
    border: 1px solid currentColor;
    border-radius: 1em;
  }
`

function valueLine(view: FormView, rule: ValueRule, value: Term, mark: unknown, standsAlone = true): unknown {
  view.addStyles(viewStyles)
  const place = standsAlone ? 'for-input' : 'under-input'
  return html`<div class="derived ${view.options.readOnly ? '' : place}" part="derived">
    <span>${viewTerm(view.session, rule, value, view.locale)}</span>${mark}
  </div>`
}

/** A screen reader says the new value after the edit that has changed it. */
export function derivedValues(view: FormView, field: FieldState): unknown {
  const { locale, options } = view
  const isComputed = field.model.shapes.some(shape => shape.one(sh.values))
  const standsAlone = field.isReadOnly
  const lines = derivedAt(field).map(({ value, kind }) => {
    const name = kind === 'ifLeftEmpty' && options.readOnly ? 'computed' : kind
    return valueLine(view, field.model.rule, value, html`<span class="mark">${locale.t(name)}</span>`, standsAlone)
  })
  if (!lines.length && !isComputed) return nothing
  view.addStyles(styles)
  const isUnknown = !lines.length && !field.entries.length
  return html`<div class="derived-values" aria-live="polite">
    ${isUnknown ? html`<span class="plain-value muted">${locale.t('notKnownYet')}</span>` : lines}
  </div>`
}

/** What the rules say of a record that none of its fields shows. */
export function derivedGroup(view: FormView, node: NodeState): unknown {
  const { session, locale } = view
  const properties = derivedBeside(node).filter(({ values }) => !values.every(isBlank))
  if (!properties.length) return nothing
  view.addStyles(styles)
  const title = locale.t('derivedTitle')
  const fields = properties.map(({ predicate, values }) => {
    const name = session.labels.name(predicate, locale)
    const lines = values
      .filter(value => !isBlank(value))
      .map(value => valueLine(view, session.models.anyValue, value, nothing))
    return html`<div class="field" part="field" role="group" aria-label=${name}>
      <div class="label" part="label"><span dir="auto">${name}</span></div>
      <div class="values">${lines}</div>
    </div>`
  })
  return html`<section class="group" part="group" role="group" aria-label=${title}>
    <div class="group-title" part="group-title">${title}</div>
    ${fields}
  </section>`
}
