import { css, html, nothing, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from 'lit'
import { createRef, ref } from 'lit/directives/ref.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { iconButton } from '../ui/icons.js'
import { isSimulated } from '../ui/simulated.js'
import { exportingParts } from './exporting-parts.js'

export interface ModalContent {
  title: string
  body: unknown
  footer: unknown
}

/** A native modal dialog that keeps the focus inside, and asks before it closes on unsaved edits. */
export class Modal implements ReactiveController {
  private readonly dialog = createRef<HTMLDialogElement>()
  private isAsking = false
  private opener?: HTMLElement
  private stopExporting?: () => void

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly owner: { isDirty(): boolean; close(): void },
  ) {
    host.addController(this)
  }

  hostUpdated(): void {
    const dialog = this.dialog.value
    if (dialog?.isConnected && !isShown(dialog)) {
      this.opener ??= deepActiveElement()
      this.stopExporting ??= exportingParts(this.host)
      show(dialog)
    }
    if (!dialog) this.hostDisconnected()
  }

  hostDisconnected(): void {
    const { opener } = this
    this.opener = undefined
    this.stopExporting?.()
    this.stopExporting = undefined
    this.isAsking = false
    queueMicrotask(() => opener?.focus())
  }

  readonly requestClose = (): void => (this.owner.isDirty() ? this.ask(!this.isAsking) : this.owner.close())

  render(locale: Locale, { title, body, footer }: ModalContent): TemplateResult {
    const question = html`<p role="alert" class="question">${locale.t('discardQuestion')}</p>
      <button type="button" class="button push" @click=${() => this.owner.close()}>${locale.t('discard')}</button>
      <button type="button" class="button primary" @click=${() => this.ask(false)}>${locale.t('keepEditing')}</button>`
    return html`<dialog
      ${ref(this.dialog)}
      part="dialog"
      aria-labelledby="dialog-title"
      @keydown=${this.onKeyDown}
      @cancel=${this.onCancel}
      @close=${() => this.host.requestUpdate()}
    >
      <header>
        <h2 id="dialog-title">${title}</h2>
        ${iconButton('cross', locale.t('close'), this.requestClose)}
      </header>
      <div class="dialog-body">${body}</div>
      <footer class="actions">${this.isAsking ? question : (footer ?? nothing)}</footer>
    </dialog>`
  }

  private ask(isAsking: boolean): void {
    this.isAsking = isAsking
    this.host.requestUpdate()
    void this.host.updateComplete.then(() => this.lastButton?.focus())
  }

  private get lastButton(): HTMLElement | undefined {
    return [...(this.dialog.value?.querySelectorAll<HTMLElement>(':scope > footer button:enabled') ?? [])].pop()
  }

  // A file input's `cancel` bubbles up to here too.
  private readonly onCancel = (event: Event): void => {
    if (event.target !== this.dialog.value) return
    event.preventDefault()
    this.requestClose()
  }

  /** The browser lets a second Escape close a dialog whatever `cancel` says, and lets Tab leave for its own toolbar. */
  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const ends = [this.dialog.value?.querySelector<HTMLElement>('header button'), this.lastButton]
    const [from, to] = event.shiftKey ? ends : ends.reverse()
    const isLeaving = event.key === 'Tab' && event.target === from
    if (event.defaultPrevented || !(isLeaving || event.key === 'Escape')) return
    event.preventDefault()
    if (isLeaving) to?.focus()
    else this.requestClose()
  }
}

/** A dialog that was moved is open, but no longer modal. jsdom and happy-dom know no such difference. */
const isShown = (dialog: HTMLDialogElement): boolean => (isSimulated() ? dialog.open : dialog.matches(':modal'))

function show(dialog: HTMLDialogElement): void {
  dialog.toggleAttribute('open', isSimulated())
  if (isSimulated()) dialog.querySelector('button')?.focus()
  else dialog.showModal()
}

function deepActiveElement(): HTMLElement | undefined {
  let active = document.activeElement
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement
  return active instanceof HTMLElement ? active : undefined
}

export const modalStyles = css`
  dialog[open] {
    display: flex;
    flex-direction: column;
    inline-size: min(42em, 100vw - 1em);
    max-inline-size: none;
    max-block-size: min(100dvh - 2em, 56em);
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 2);
    background: var(--_surface);
    color: inherit;
    box-shadow: 0 1.5em 4em #0005;
  }
  dialog::backdrop {
    background: #0b101a73;
  }
  dialog > header {
    display: flex;
    gap: 1em;
    align-items: center;
    justify-content: space-between;
    padding: 0.9em 1.25em 0.5em;
  }
  dialog h2 {
    font-size: 1.2em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .dialog-body {
    padding: 0.5em 1.25em 1.25em;
    overflow-y: auto;
  }
  dialog > footer {
    justify-content: end;
    padding: 0.8em 1.25em;
    border-block-start: 1px solid var(--_line);
    background: var(--_tint);
  }
  /* On a phone the minor action has a line of its own, so that the main buttons stay side by side. */
  @media (max-width: 30em) {
    dialog > footer > .quiet:first-child {
      flex-basis: 100%;
      justify-content: start;
    }
  }
  .question {
    font-weight: 600;
  }
`
