import { html } from 'lit'
import { guard } from 'lit/directives/guard.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'

const sanitiser = new LazyPart(() => import('./sanitise.js'))

/** HTML or Markdown from strangers, cleaned. It is plain text until the sanitiser has loaded, or if that fails. */
export function markup(
  text: string,
  isMarkdown: boolean,
  { showsImages = true, meanwhile = text, dir = 'auto' } = {},
): unknown {
  const { sanitise } = sanitiser.current ?? {}
  const content = (): unknown => sanitise?.(text, isMarkdown, showsImages) ?? meanwhile
  return html`<div class="markup" dir=${dir}>${guard([text, isMarkdown, sanitise], content)}</div>`
}
