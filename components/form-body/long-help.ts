import { css, html, nothing } from 'lit'
import { ref } from 'lit/directives/ref.js'
import { markup } from '../ui/markup.js'
import type { FormView } from './form-view.js'
import { isMarkup, TAG, withoutMarkup } from './help-text.js'

const styles = css`
  .help.long {
    position: relative;
    padding-inline-end: 4em;
    line-height: 1.4;
  }
  .help:not([data-open]) > .clamp {
    max-block-size: 2.8em;
    overflow: hidden;
  }
  .help .markup :is(p, ul, ol, pre) {
    margin-block: 0;
  }
  .more {
    position: absolute;
    inset-inline-end: 0;
    inset-block-start: 1.1em;
    min-block-size: 2em;
    padding-inline: 0.3em;
    color: var(--_accent);
    font-weight: 500;
  }
  .help:not([data-cut]) > .more,
  .help[data-open] > .more > :first-child,
  .help:not([data-open]) > .more > :last-child {
    display: none;
  }
  @media print {
    .more {
      display: none;
    }
    .help:not([data-open]) > .clamp {
      max-block-size: none;
    }
  }
`

const CODE_OR_BRACKET = /`[^`]*`|<(?!https?:)[^<>]*>/g

function asMarkup(text: string): unknown {
  // The indentation of a Turtle file would make it a block of code.
  const dedented = text.trim().replace(/^[ \t]+/gm, '')
  // A word in angle brackets that is no tag would vanish.
  const escaped = dedented.replace(CODE_OR_BRACKET, found =>
    found.startsWith('`') || found.search(TAG) === 0 ? found : `&lt;${found.slice(1)}`,
  )
  return markup(escaped, true, { showsImages: false, meanwhile: withoutMarkup(text) })
}

let observer: ResizeObserver | undefined

/** Only the browser knows whether a text is longer than its two lines. */
function watchLength(content?: Element): void {
  if (!globalThis.ResizeObserver) return
  observer ??= new ResizeObserver(entries => {
    for (const { target, contentRect } of entries) {
      const lines = contentRect.height / parseFloat(getComputedStyle(target).lineHeight)
      target.closest('.help')?.toggleAttribute('data-cut', lines > 2.5)
      if (!target.isConnected) observer!.unobserve(target)
    }
  })
  if (content) observer.observe(content)
}

export function renderLongHelp(view: FormView, text: string, id?: string): unknown {
  const content = isMarkup(text) ? asMarkup(text) : text
  view.addStyles(styles)
  const setOpen = ({ currentTarget }: Event, isOpen?: boolean): void => {
    const help = (currentTarget as Element).closest('.help')!
    help.querySelector('.more')!.ariaExpanded = String(help.toggleAttribute('data-open', isOpen))
  }
  const onFocus = (event: Event): void => {
    if ((event.target as Element).matches(':focus-visible')) setOpen(event, true)
  }
  return html`<div class="help long" part="help">
    <div class="clamp" @focusin=${onFocus}>
      <div id=${id ?? nothing} dir="auto" ${ref(watchLength)}>${content}</div>
    </div>
    <button type="button" class="more" aria-expanded="false" @click=${(event: Event) => setOpen(event)}>
      <span>${view.locale.t('more')}</span><span>${view.locale.t('less')}</span>
    </button>
  </div>`
}
