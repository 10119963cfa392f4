import { html, nothing, type ReactiveController, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { fieldPart } from '../ui/field-parts.js'
import { icon } from '../ui/icons.js'
import type { SelectHost } from './host.js'
import type { OpenList, RenderedList } from './open-list.js'
import type { BoxContent, PickerController } from './picker.js'

const openList = fieldPart(() => import('./open-list.js'))

const LIST_KEYS = /^(Enter|ArrowUp|ArrowDown|PageUp|PageDown)$/

/** The ARIA combobox: its box and its keys. The list is fetched when the box first has the focus. */
export class ComboboxController implements ReactiveController {
  text = ''
  private isOpen = false
  /** Missing while the box is closed, and until the code for it has arrived. */
  private list?: OpenList
  /** Set while the latest search or key waits for its options. */
  private waiting?: Promise<void>

  constructor(
    private readonly host: SelectHost,
    private readonly picker: PickerController,
  ) {
    host.addController(this)
  }

  hostDisconnected(): void {
    this.close()
  }

  hostUpdated(): void {
    this.list?.fetchRowsInSight()
  }

  render({ chosen, buttons, description }: BoxContent): TemplateResult {
    const { host } = this
    const label = host.label || host.ariaLabel || host.locale.t('search')
    const labelLook = host.hideLabel || !host.label ? 'unseen' : 'label'
    const list = this.list?.render(label)
    return html`<label for="input" class=${labelLook} part="label">${label}</label>
      <div class="control" part="control" @mousedown=${(event: MouseEvent) => this.onPress(event)}>
        <div class="entry">${chosen}${this.renderInput(list)}</div>
        ${buttons}<span class="icon-button toggle">${icon('down')}</span>
      </div>
      <span id="description" hidden>${description}</span>
      <span class="unseen" role="status">${list?.status}</span>
      ${list?.panel}`
  }

  search(text: string): void {
    if (this.host.isDisabled) return
    this.isOpen = true
    this.text = text
    this.host.requestUpdate()
    this.picker.onTyped(text, this.list?.namedOption)
    this.withList(list => list.search())
  }

  close(): void {
    if (this.isOpen) this.host.requestUpdate()
    this.list?.stop()
    this.list = undefined
    this.isOpen = false
    this.text = ''
    this.picker.onTyped('')
  }

  private renderInput(list?: RenderedList): TemplateResult {
    const { host } = this
    return html`<input
      id="input"
      role="combobox"
      autocomplete="off"
      spellcheck="false"
      aria-autocomplete="list"
      aria-expanded=${!!list?.hasEntries}
      aria-haspopup=${list?.role ?? 'listbox'}
      aria-controls=${list ? 'listbox' : nothing}
      aria-activedescendant=${list?.activeId ?? nothing}
      aria-describedby="description"
      aria-required=${host.required}
      aria-invalid=${!!host.inField?.invalid}
      placeholder=${host.terms.length ? nothing : (host.placeholder ?? host.locale.t('search'))}
      ?disabled=${host.isDisabled}
      .value=${live(this.text)}
      @input=${(event: Event) => this.onInput(event)}
      @keydown=${(event: KeyboardEvent) => this.onKeyDown(event)}
      @blur=${() => this.onBlur()}
      @focus=${() => void openList.load()}
      @pointerenter=${() => void openList.prefetch()}
    />`
  }

  /** What the user does before the list has arrived is done then, in its order. */
  private withList(use: (list: OpenList) => Promise<void> | void): void {
    const run = (part: typeof import('./open-list.js')): Promise<void> | void => {
      if (!this.isOpen) return
      this.list ??= new part.OpenList(this.host, this, this.picker)
      return use(this.list)
    }
    const part = openList.ifLoaded
    const running = part ? run(part) : openList.load().then(run, error => this.host.reportError(error))
    if (!running) return
    const waiting = running.finally(() => {
      if (this.waiting === waiting) this.waiting = undefined
    })
    this.waiting = waiting
  }

  /** Not on click: the blur of another field may move this one from under the pointer before it is released. */
  private onPress(event: MouseEvent): void {
    const target = event.target as Element
    if (target.id !== 'input') event.preventDefault()
    if (event.button || target.closest('button')) return
    this.host.focus()
    if (!this.isOpen) this.search('')
    else if (!this.text) this.close()
  }

  private onInput(event: Event): void {
    event.stopPropagation()
    this.search((event.target as HTMLInputElement).value)
  }

  private onBlur(): void {
    const { text, waiting, host } = this
    // A user who is quicker than the list still gets what they typed or pressed Enter on.
    if (waiting && text && !this.picker.typedAddress(text))
      return void waiting.then(() => host.matches(':focus-within') || this.onBlur())
    const named = this.list?.namedOption
    this.close()
    this.picker.onLeft(text, named)
  }

  private onKeyDown(event: KeyboardEvent): void {
    const { key } = event
    const { isOpen, text } = this
    if (event.isComposing) return
    // While there is text, Home and End move the caret.
    const isForList = LIST_KEYS.test(key) || (!text && /^(Home|End)$/.test(key))
    if (isOpen && isForList) this.withList(list => list.onKey(key))
    else if (isOpen && key === 'Escape') this.close()
    else if (/^Arrow(Down|Up)$/.test(key)) this.search('')
    else if (!text && /^(Backspace|Delete)$/.test(key) && !event.repeat) this.picker.removeLast()
    else return
    event.preventDefault()
  }
}
