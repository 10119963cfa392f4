import { html, nothing } from 'lit'
import { fieldPart } from '../ui/field-parts.js'
import { markup } from '../ui/markup.js'
import type { FormView } from './form-view.js'

const longHelp = fieldPart(() => import('./long-help.js'))

const LONGEST_SHORT_HELP = 70
const TAG =
  /<\/?(a|b|i|u|p|em|strong|code|pre|br|ul|ol|li|span|div|sub|sup|h\d|table|t[rdh]|img|script|style)\b[^<>]*>/gi
const MARKDOWN = /`.+`|\*\*.+\*\*|(^|\s)[*_]\w[^*_\n]*[*_](\W|$)|\]\(\S+\)|https?:\/\/\w|&#?\w+;|\n\s*([-*]|\d+\.) /
const CODE_OR_BRACKET = /`[^`]*`|<(?!https?:)[^<>]*>/g

/** The words alone, for a place that shows no markup. */
export const withoutMarkup = (text: string): string =>
  text
    .replace(TAG, '')
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/`|\*\*/g, '')

function asMarkup(text: string): unknown {
  // The indentation of a Turtle file would make it a block of code.
  const dedented = text.trim().replace(/^[ \t]+/gm, '')
  // A word in angle brackets that is no tag would vanish.
  const escaped = dedented.replace(CODE_OR_BRACKET, found =>
    found.startsWith('`') || found.search(TAG) === 0 ? found : `&lt;${found.slice(1)}`,
  )
  return markup(escaped, true, { showsImages: false, meanwhile: withoutMarkup(text) })
}

/** Help as sanitised Markdown or HTML. It is cut to two lines until the user asks for more. */
export function renderHelp(view: FormView, text: string | undefined, id?: string): unknown {
  if (!text) return nothing
  const isMarkup = text.search(TAG) >= 0 || MARKDOWN.test(text)
  if (!isMarkup && text.length <= LONGEST_SHORT_HELP)
    return html`<p id=${id ?? nothing} class="help" part="help" dir="auto">${text}</p>`

  return longHelp.current?.renderLongHelp(view, isMarkup ? asMarkup(text) : text, id)
}
