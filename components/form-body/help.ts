import { html, nothing } from 'lit'
import { ref } from 'lit/directives/ref.js'
import { loadSanitiser, markup } from '../shared/markup.js'
import type { FormView } from './form-view.js'

const LONGEST_SHORT_HELP = 70
const TAG =
  /<\/?(a|b|i|u|p|em|strong|code|pre|br|ul|ol|li|span|div|sub|sup|h\d|table|t[rdh]|img|script|style)\b[^<>]*>/gi
const MARKDOWN = /`.+`|\*\*.+\*\*|(^|\s)[*_]\w[^*_\n]*[*_](\W|$)|\]\(\S+\)|https?:\/\/\w|&#?\w+;|\n\s*([-*]|\d+\.) /

/** The words alone, for a place that shows no markup. */
export const withoutMarkup = (text: string): string =>
  text
    .replace(TAG, '')
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/`|\*\*/g, '')

let observer: ResizeObserver | undefined

/** Only the browser knows whether a text is longer than its two lines. */
function watchLength(content?: Element): void {
  observer ??= new ResizeObserver(entries => {
    for (const { target, contentRect } of entries) {
      const lines = contentRect.height / parseFloat(getComputedStyle(target).lineHeight)
      target.closest('.help')?.toggleAttribute('data-cut', lines > 2.5)
      if (!target.isConnected) observer!.unobserve(target)
    }
  })
  if (content) observer.observe(content)
}

/** Help as sanitised Markdown or HTML. It is cut to two lines until the user asks for more. */
export function renderHelp(view: FormView, text: string | undefined, id?: string): unknown {
  if (!text) return nothing
  const isMarkup = text.search(TAG) >= 0 || MARKDOWN.test(text)
  if (!isMarkup && text.length <= LONGEST_SHORT_HELP)
    return html`<p id=${id ?? nothing} class="help" part="help" dir="auto">${text}</p>`

  if (isMarkup) view.waitFor('sanitiser', loadSanitiser)
  // The indentation of a Turtle file would make it a block of code.
  const dedented = text.trim().replace(/^[ \t]+/gm, '')
  const content = isMarkup ? markup(dedented, true, { showsImages: false, meanwhile: withoutMarkup(text) }) : text
  const setOpen = ({ currentTarget }: Event, isOpen?: boolean): void => {
    const help = (currentTarget as Element).closest('.help')!
    help.querySelector('.more')!.ariaExpanded = String(help.toggleAttribute('data-open', isOpen))
  }
  const onFocus = (event: Event): void =>
    void ((event.target as Element).matches(':focus-visible') && setOpen(event, true))
  return html`<div class="help long" part="help">
    <div class="clamp" @focusin=${onFocus}>
      <div id=${id ?? nothing} dir="auto" ${ref(watchLength)}>${content}</div>
    </div>
    <button type="button" class="more" aria-expanded="false" @click=${(event: Event) => setOpen(event)}>
      <span>${view.locale.t('more')}</span><span>${view.locale.t('less')}</span>
    </button>
  </div>`
}
