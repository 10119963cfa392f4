import { html, type TemplateResult } from 'lit'

/** A row of tabs. Each gets the id `stem-tab-index`, for its panel to name. */
export function tabList(stem: string, names: string[], shown: number, show: (index: number) => void): TemplateResult {
  function onKeyDown({ key, currentTarget }: KeyboardEvent): void {
    const list = currentTarget as HTMLElement
    const step = ({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0) * (list.matches(':dir(rtl)') ? -1 : 1)
    const next = (shown + step + names.length) % names.length
    if (!step) return
    show(next)
    list.querySelectorAll('button')[next].focus()
  }
  return html`<div class="tabs" part="tabs" role="tablist" @keydown=${onKeyDown}>
    ${names.map(
      (name, index) =>
        html`<button
          type="button"
          role="tab"
          id="${stem}-tab-${index}"
          aria-selected=${index === shown}
          tabindex=${index === shown ? 0 : -1}
          @click=${() => show(index)}
        >
          ${name}
        </button>`,
    )}
  </div>`
}
