import type { PropertyValues } from 'lit'
import { property, state } from 'lit/decorators.js'
import { takeValue } from '../../src/store/editing/given-value.js'
import type { FormView } from '../form-body/form-view.js'
import { FormSettings } from './form-settings.js'

/** Makes `<shacl-form>` a control of a native `<form>`, and of a framework's form model. */
export abstract class FormControl extends FormSettings {
  static formAssociated = true

  /** Takes no input, and is not submitted. */
  @property({ type: Boolean, reflect: true }) disabled = false

  @state() protected isDisabled = false
  private readonly internals = this.attachInternals()
  private givenValue?: string

  constructor() {
    super()
    this.addEventListener('invalid', event => {
      event.preventDefault()
      void this.view?.showProblems()
    })
  }

  /** The record as Turtle. Setting it replaces the record's triples in the draft, and an empty text resets the form. */
  get value(): string {
    return this.givenValue ?? this.serialize()
  }
  set value(value: string | null | undefined) {
    if ((value ?? '') === this.value) return
    this.givenValue = value ?? ''
    this.requestUpdate()
  }

  protected abstract get view(): FormView | undefined
  abstract serialize(): string
  abstract reset(): void

  /** @internal */
  formResetCallback(): void {
    this.reset()
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    // It is called while the `disabled` attribute is reflected, when a change of state would be missed.
    queueMicrotask(() => (this.isDisabled = isDisabled))
  }

  /** Called while rendering, once a record is open. Throws where the value is not Turtle. */
  protected takeGivenValue({ session }: FormView): void {
    const value = this.givenValue
    if (value === undefined) return
    if (value.trim()) takeValue(session, value)
    else if (session.isDirty) session.reset()
    this.givenValue = undefined
    queueMicrotask(() => this.updateFormValue())
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed)
    if (changed.has('name')) this.updateFormValue()
  }

  protected updateFormValue(): void {
    const { name, internals } = this
    const session = this.view?.session
    const blocks = !!name && !!session && this.settings.mode === 'edit' && !session.isValid
    internals.setFormValue(name && session ? this.serialize() : null)
    internals.setValidity(
      { customError: blocks },
      this.locale.t('invalid'),
      this.renderRoot.querySelector('fieldset') ?? undefined,
    )
  }
}
