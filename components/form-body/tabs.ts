import { css, html, type TemplateResult } from 'lit'

export const tabStyles = css`
  .tabs {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.25em;
    border-block-end: 1px solid var(--_line);
  }
  .tabs button {
    min-block-size: var(--_height);
    border-radius: 0;
    color: var(--_muted);
    font-weight: 550;
  }
  .tabs [aria-selected='true'] {
    color: var(--_accent);
    box-shadow: 0 2px 0 var(--_accent);
  }
`

/** A row of tabs. Each gets the id `stem-tab-index`, for its panel to name. */
export function tabList(stem: string, names: unknown[], shown: number, show: (index: number) => void): TemplateResult {
  function onKeyDown(event: KeyboardEvent): void {
    const list = event.currentTarget as HTMLElement
    const step = list.matches(':dir(rtl)') ? -1 : 1
    const places: Record<string, number> = { ArrowRight: shown + step, ArrowLeft: shown - step, Home: 0, End: -1 }
    if (!(event.key in places)) return
    const next = (places[event.key] + names.length) % names.length
    event.preventDefault()
    show(next)
    list.querySelectorAll('button')[next].focus()
  }
  const tab = (name: unknown, index: number): TemplateResult =>
    html`<button
      type="button"
      role="tab"
      id="${stem}-tab-${index}"
      aria-selected=${index === shown}
      tabindex=${index === shown ? 0 : -1}
      @click=${() => show(index)}
    >
      ${name}
    </button>`
  return html`<div class="tabs" part="tabs" role="tablist" @keydown=${onKeyDown}>${names.map(tab)}</div>`
}
