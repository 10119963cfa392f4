import { html } from 'lit'
import { guard } from 'lit/directives/guard.js'
import { until } from 'lit/directives/until.js'

export const loadSanitiser = (): Promise<typeof import('./sanitise.js')> => import('./sanitise.js')

/** HTML or Markdown from strangers, cleaned. It is plain text until the sanitiser has loaded, or if that fails. */
export function markup(text: string, isMarkdown: boolean, { showsImages = true, meanwhile = text } = {}): unknown {
  const cleaned = (): Promise<unknown> =>
    loadSanitiser().then(
      ({ sanitise }) => sanitise(text, isMarkdown, showsImages),
      () => meanwhile,
    )
  return html`<div class="markup" dir="auto">${guard([text, isMarkdown], () => until(cleaned(), meanwhile))}</div>`
}
