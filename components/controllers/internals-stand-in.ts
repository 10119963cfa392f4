// jsdom and happy-dom, in which an application's tests run, do not let a custom element be the control of a form.
import type { Host } from './host.js'

type Control = Host & {
  formAssociatedCallback?(form: HTMLFormElement | null): void
  formResetCallback?(): void
  formDisabledCallback?(isDisabled: boolean): void
}

/** What the elements use of `ElementInternals`. */
export type Internals = Pick<
  ElementInternals,
  'form' | 'validity' | 'checkValidity' | 'reportValidity' | 'setFormValue' | 'setValidity'
>

/** Takes part in the form through hidden text areas inside the element. It changes nothing global. */
export class InternalsStandIn implements Internals {
  form: HTMLFormElement | null = null
  private value: FormData | string | null = null
  private faults: ValidityStateFlags = {}
  private message = ''
  private wasDisabled = false
  private readonly observer = new MutationObserver(() => this.followDisabled())
  /** The first has no name, and carries the validity. */
  private readonly proxies: HTMLTextAreaElement[] = []

  constructor(private readonly host: Control) {
    host.addController(this)
  }

  hostConnected(): void {
    this.observer.observe(this.host.getRootNode(), { subtree: true, attributes: true, attributeFilter: ['disabled'] })
    this.followDisabled()
    this.join(this.host.closest('form'))
  }

  hostDisconnected(): void {
    this.observer.disconnect()
    this.join(null)
  }

  get validity(): ValidityState {
    return { valueMissing: false, customError: false, ...this.faults, valid: this.isValid } as ValidityState
  }

  checkValidity(): boolean {
    if (this.isValid || this.wasDisabled) return true
    this.host.dispatchEvent(new Event('invalid', { cancelable: true }))
    return false
  }

  reportValidity(): boolean {
    return this.checkValidity()
  }

  setFormValue(value: FormData | string | null): void {
    this.value = value
    const entries = typeof value === 'string' ? [[this.host.getAttribute('name'), value]] : [...(value ?? [])]
    const wanted = this.form && !this.wasDisabled ? [['', ''], ...entries] : []
    for (const surplus of this.proxies.splice(wanted.length)) surplus.remove()
    for (const [index, [name, text]] of wanted.entries()) {
      this.proxies[index] ??= this.addProxy()
      Object.assign(this.proxies[index], { name: name ?? '', value: text, defaultValue: text })
    }
  }

  setValidity(faults: ValidityStateFlags = {}, message = ''): void {
    this.faults = faults
    this.message = message
    this.proxies[0]?.setCustomValidity(this.isValid ? '' : message)
  }

  private get isValid(): boolean {
    return !Object.values(this.faults).includes(true)
  }

  private addProxy(): HTMLTextAreaElement {
    const proxy = Object.assign(document.createElement('textarea'), { hidden: true })
    proxy.addEventListener('invalid', () => this.checkValidity())
    return this.host.appendChild(proxy)
  }

  private join(form: HTMLFormElement | null): void {
    if (form === this.form) return
    this.form?.removeEventListener('reset', this.onReset)
    form?.addEventListener('reset', this.onReset)
    this.form = form
    this.host.formAssociatedCallback?.(form)
  }

  private readonly onReset = (event: Event): void => {
    if (!event.defaultPrevented) this.host.formResetCallback?.()
  }

  private followDisabled(): void {
    const isDisabled = this.host.hasAttribute('disabled') || !!this.host.closest('fieldset[disabled]')
    if (isDisabled === this.wasDisabled) return
    this.wasDisabled = isDisabled
    this.setFormValue(this.value)
    this.setValidity(this.faults, this.message)
    this.host.formDisabledCallback?.(isDisabled)
  }
}
