import { effect, untracked } from '@preact/signals-core'
import type { PropertyValues } from 'lit'
import { property, state } from 'lit/decorators.js'
import { conflictsOf } from '../../src/features/changes/state.js'
import { takeValue } from '../../src/features/editing/given-value.js'
import type { Session } from '../../src/features/editing/session.js'
import { writeRdf } from '../../src/foundations/rdf/formats/write.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import type { FormView } from '../form-body/form-view.js'
import { FormSettings } from './form-settings.js'

const nativeForm = new LazyPart(() => import('./native-form.js'))

/** Makes `<shacl-form>` a control of a native `<form>`, and of a framework's form model. */
export abstract class FormControl extends FormSettings {
  static formAssociated = true

  /** Takes no input, and is not submitted. */
  @property({ type: Boolean, reflect: true }) disabled = false

  @state() protected isDisabled = false
  private readonly internals = this.attachInternals()
  private givenValue?: string
  private stopUpdating?: () => void
  private stopHolding?: () => void

  constructor() {
    super()
    this.addEventListener('invalid', event => {
      event.preventDefault()
      this.view?.session.flush()
      void this.view?.showProblems()
    })
  }

  /** The record as Turtle. Setting it replaces the record's triples in the draft, and an empty text resets the form. */
  get value(): string {
    return this.givenValue ?? this.serialize()
  }
  set value(value: string | null | undefined) {
    // A framework hands back the value of the last `change`, which lacks the text that has been typed since.
    if ((value ?? '') === this.value || (this.givenValue === undefined && value === this.committedValue)) return
    this.givenValue = value ?? ''
    this.requestUpdate()
  }

  private get committedValue(): string | undefined {
    const session = this.view?.session
    const quads = session?.typingRow && session.quads({ whole: this.settings.givesAllData, changes: session.changes })
    return quads && writeRdf(quads, undefined, session.store.prefixes)
  }

  protected abstract get view(): FormView | undefined
  abstract serialize(): string
  abstract reset(): void

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.stopUpdating?.()
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.stopHolding?.()
    if (!form) return
    const submitted = (): Session | undefined =>
      this.name && this.settings.mode === 'edit' && !this.isDisabled ? this.view?.session : undefined
    void nativeForm.load().then(({ holdingEarlySubmits }) => {
      this.stopHolding?.()
      if (this.internals.form === form)
        this.stopHolding = holdingEarlySubmits(form, submitted, () => this.updateFormValue())
    })
  }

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
    const session = this.view?.session
    this.stopUpdating?.()
    if (changed.has('name')) this.updateFormValue()
    if (!this.name || !session || !this.isConnected) return
    let isFirstRun = true
    // A native form may be submitted between any two keys.
    this.stopUpdating = effect(() => {
      session.activity.watch()
      session.graph.revision.watch()
      if (!isFirstRun) untracked(() => this.updateFormValue())
      isFirstRun = false
    })
  }

  protected submitOnEnter(event: KeyboardEvent): void {
    const { form } = this.internals
    if (!form || event.key !== 'Enter' || event.defaultPrevented || event.isComposing) return
    const path = event.composedPath() as Element[]
    const inside = path.slice(0, path.indexOf(event.currentTarget as Element))
    // What is slotted in belongs to the native form already.
    if (
      inside.some(each => each.localName === 'dialog' || each.matches?.('fieldset > slot')) ||
      !path[0].matches('input:not([type=file])')
    )
      return
    this.view?.commitShown()
    void nativeForm.load().then(({ submitImplicitly }) => submitImplicitly(form))
  }

  protected updateFormValue(): void {
    const { name, internals } = this
    const session = this.view?.session
    const isValid = (open: Session): boolean => nativeForm.ifLoaded?.isValidAsShown(open) ?? open.isValid
    const blocks =
      !!name &&
      !!session &&
      this.settings.mode === 'edit' &&
      (!isValid(session) || conflictsOf(session).peek().length > 0)
    internals.setFormValue(name && session ? this.serialize() : null)
    internals.setValidity(
      { customError: blocks },
      this.locale.t('invalid'),
      this.renderRoot.querySelector('fieldset') ?? undefined,
    )
  }
}
