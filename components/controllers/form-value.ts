import type { Host } from './host.js'

/** Makes an element a control of the native `<form>` around it. The element must be `formAssociated`. */
export class FormValueController {
  readonly internals: ElementInternals
  /** By its own attribute, or by a `<fieldset>` around it. */
  isDisabled = false

  constructor(private readonly host: Host) {
    this.internals = host.attachInternals()
  }

  /** The browser says this while the `disabled` attribute is reflected, when a request to update would be missed. */
  setDisabled(isDisabled: boolean): void {
    queueMicrotask(() => {
      this.isDisabled = isDisabled
      this.host.requestUpdate()
    })
  }

  /** `anchor` selects the part that the browser points its message at. */
  set(value: FormData | string | null, faults: ValidityStateFlags, message: string, anchor: string): void {
    this.internals.setFormValue(value)
    this.internals.setValidity(faults, message, this.host.renderRoot?.querySelector<HTMLElement>(anchor) ?? undefined)
  }
}
