import { html, nothing } from 'lit'
import { fieldPart } from '../ui/field-parts.js'
import type { FormView } from './form-view.js'
import { isMarkup } from './help-text.js'

const longHelp = fieldPart(() => import('./long-help.js'))

const LONGEST_SHORT_HELP = 70

/** Help as sanitised Markdown or HTML. It is cut to two lines until the user asks for more. */
export function renderHelp(view: FormView, text: string | undefined, id?: string): unknown {
  if (!text) return nothing
  if (!isMarkup(text) && text.length <= LONGEST_SHORT_HELP)
    return html`<p id=${id ?? nothing} class="help" part="help" dir="auto">${text}</p>`

  return longHelp.current?.renderLongHelp(view, text, id)
}
