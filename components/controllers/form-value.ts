import type { Host } from './host.js'
import type { Internals } from './internals-stand-in.js'

/** Makes an element a control of the native `<form>` around it. The element must be `formAssociated`. */
export class FormValueController {
  /** Where the DOM has none, as in jsdom, they are missing until a stand-in has arrived. */
  internals?: Internals
  arriving?: Promise<void>
  /** By its own attribute, or by a `<fieldset>` around it. */
  isDisabled = false

  constructor(private readonly host: Host) {
    const own = host.attachInternals?.() as ElementInternals | undefined
    if (own?.setFormValue) this.internals = own
    else this.arriving = this.useStandIn()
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
    this.internals?.setFormValue(value)
    this.internals?.setValidity(faults, message, this.host.renderRoot?.querySelector<HTMLElement>(anchor) ?? undefined)
  }

  private async useStandIn(): Promise<void> {
    const { InternalsStandIn } = await import('./internals-stand-in.js')
    this.internals = new InternalsStandIn(this.host)
  }
}
