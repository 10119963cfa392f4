import { html } from 'lit'
import { guard } from 'lit/directives/guard.js'
import { until } from 'lit/directives/until.js'

/** HTML or Markdown from strangers, cleaned. It is plain text until the sanitiser has loaded, or if that fails. */
export function markup(text: string, isMarkdown: boolean, { showsImages = true } = {}): unknown {
  const cleaned = (): Promise<unknown> =>
    import('./sanitise.js').then(
      ({ sanitise }) => sanitise(text, isMarkdown, showsImages),
      () => text,
    )
  return html`<div class="markup" dir="auto">${guard([text, isMarkdown], () => until(cleaned(), text))}</div>`
}
