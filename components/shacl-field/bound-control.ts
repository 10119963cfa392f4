import { html } from 'lit'
import { property } from 'lit/decorators.js'
import { problemsInside } from '../../src/features/editing/nested-problems.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { showsProblems, type Problem } from '../../src/features/editing/problems.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import { WatchingElement } from '../base/watching-element.js'
import type { FormView } from '../form-body/form-view.js'
import { withoutMarkup } from '../form-body/help-text.js'
import { problemMessages } from '../form-body/messages.js'
import type { FieldFacts } from '../form-body/row.js'
import { define } from '../ui/tags.js'
import { Binding } from './binding.js'
import { announcedPart, type Control } from './controls.js'

const WHILE_TYPING = ['input', 'sl-input']
const ON_COMMITTING = ['change', 'sl-change']

/** The controls that the form has disabled. One that the page has disabled stays so. */
const disabledByForm = new WeakSet<Control>()
const labelledByForm = new WeakSet<Element>()

function setDisabled(control: Control, isDisabled: boolean): void {
  if (isDisabled && !control.disabled) disabledByForm.add(control)
  if (disabledByForm.has(control)) control.disabled = isDisabled
  if (!isDisabled) disabledByForm.delete(control)
}

function hasOwnLabel(control: Control, part: Element): boolean {
  const hasText =
    !!control.getAttribute('label') || (part !== control && 'checked' in control && !!control.textContent?.trim())
  const isLabelled = !!(control as HTMLInputElement).labels?.length || part.matches('[aria-label], [aria-labelledby]')
  return !labelledByForm.has(part) && (hasText || (part === control && isLabelled))
}

/** Stands for a control of the page's own: it keeps that in step with the field, and shows the messages on its values. */
class BoundControl extends WatchingElement {
  @property({ attribute: false }) view!: FormView
  @property({ attribute: false }) field!: FieldState
  @property({ attribute: false }) facts!: FieldFacts
  @property({ attribute: false }) controls: Control[] = []
  private problems: Problem[] = []
  private isShowing = false
  private listening?: AbortController

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.listening?.abort()
  }

  override focus(): void {
    const { controls } = this
    ;(controls.find(each => each.checked) ?? controls[0])?.focus()
  }

  protected override render(): unknown {
    const { field } = this
    for (const row of field.rows) row.revision.watch()
    const isDue = showsProblems(field) || field.rows.some(row => row.reading.problem)
    this.problems = isDue ? problemsInside(field).filter(each => each.row ?? each.field !== field) : []
    const note = field.rows[0]?.reading.note
    return html`<slot data-bound></slot>
      <div aria-live="polite">
        ${problemMessages(this.problems)}${note && html`<p class="message note" part="message">${note}</p>`}
      </div>`
  }

  protected override updated(): void {
    this.listen()
    this.show()
    for (const control of this.controls) {
      setDisabled(control, !!this.view.options.isDisabled)
      this.describe(control)
      // A web component's input may not be there yet.
      void (control as { updateComplete?: Promise<unknown> }).updateComplete?.then(() => this.describe(control))
    }
  }

  /** On the controls themselves, since a web component's events need not bubble. */
  private listen(): void {
    this.listening?.abort()
    this.listening = new AbortController()
    const { signal } = this.listening
    for (const control of this.controls) {
      for (const type of WHILE_TYPING) control.addEventListener(type, () => this.take(false), { signal })
      for (const type of ON_COMMITTING) control.addEventListener(type, () => this.take(true), { signal })
      control.addEventListener('focusout', event => this.onLeave(event), { signal })
    }
  }

  /** A framework that holds the control's value in its own state learns of the change by the usual events. */
  private show(): void {
    const { controls } = this
    if (!new Binding(this.field, controls).show()) return
    queueMicrotask(() => {
      this.isShowing = true
      for (const control of controls.filter(each => each.type !== 'radio' || each.checked))
        for (const type of ['input', 'change']) control.dispatchEvent(new Event(type))
      this.isShowing = false
    })
  }

  private take(isFinal: boolean): void {
    if (this.isShowing) return
    try {
      new Binding(this.field, this.controls).take(isFinal)
    } catch (error) {
      this.view.failure.value = messageOf(error)
    }
  }

  private onLeave({ relatedTarget }: FocusEvent): void {
    if (this.controls.includes(relatedTarget as Control)) return
    queueMicrotask(() => {
      this.field.rows[0]?.finish()
      this.field.touch()
    })
  }

  /** An id does not reach across shadow roots, so the texts themselves are given. */
  private describe(control: Control): void {
    const { name, help, requiredRows, problems: ofField } = this.facts
    const problems = [...this.problems, ...ofField]
    const part = announcedPart(control)
    const isAlone = this.controls.length === 1
    if (isAlone && !hasOwnLabel(control, part)) {
      labelledByForm.add(part)
      part.setAttribute('aria-label', name)
    }
    part.setAttribute(
      'aria-description',
      [...problems.map(each => each.message), withoutMarkup(help ?? '')].join(' ').trim(),
    )
    if (!isAlone || !part.matches('input:not([type=range], [type=color]), textarea, select')) return
    part.setAttribute('aria-invalid', String(problems.some(each => each.blocks)))
    part.setAttribute('aria-required', String(requiredRows > 0))
  }
}

define('shacl-bound-control', BoundControl)
