import { html, nothing } from 'lit'
import type { OptionList } from '../../src/features/search/option-list.js'
import type { Option } from '../../src/features/search/options.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { addStyles } from '../ui/add-styles.js'
import { popupStyles, raisePopup } from '../ui/shoelace/popup.js'
import { rowHeightEm } from './list-geometry.js'
import { listbox, type ListboxState } from './listbox.js'
import { panelStyles } from './panel.styles.js'

export interface PanelContent {
  locale: Locale
  list: OptionList
  rows: ListboxState
  /** Stands in place of an empty list. */
  advice: string
  onRetry(): void
}

const keepFocusInInput = (event: Event): void => event.preventDefault()

function renderNotice({ locale, list, advice, onRetry }: PanelContent): unknown {
  const failure = list.error ?? list.notice
  if (failure) {
    return html`<div class="state failed" role="alert">
      ${failure} <button type="button" class="quiet" tabindex="-1" @click=${onRetry}>${locale.t('retry')}</button>
    </div>`
  }
  const isWaiting = list.isLoading || list.askingFurther
  return list.options.length ? nothing : html`<div class="state">${isWaiting ? locale.t('loading') : advice}</div>`
}

/** Below the options, so that they do not move when it goes. */
function renderRemark({ locale, list }: PanelContent): unknown {
  const text = list.askingFurther && list.options.length ? locale.t('loading') : list.remark
  return text ? html`<div class="state remark">${text}</div>` : nothing
}

/** The open list of a select, below the box in its shadow root. */
export function renderPanel(root: ShadowRoot, content: PanelContent): unknown {
  addStyles(root, [popupStyles, panelStyles])
  return html`<shacl-sl-popup
    active
    flip
    shift
    sync="width"
    strategy="fixed"
    placement="bottom-start"
    distance="4"
    auto-size="vertical"
    auto-size-padding="8"
    .anchor=${root.querySelector('.control')}
    @shacl-sl-reposition=${raisePopup}
  >
    <div class="panel" part="listbox" aria-busy=${content.list.isLoading} @mousedown=${keepFocusInInput}>
      ${renderNotice(content)}${listbox(content.rows)}${renderRemark(content)}
    </div>
  </shacl-sl-popup>`
}

/** Scrolls as little as brings a row into sight, above the actions that are pinned below. */
export function scrollToRow(root: ParentNode, options: (Option | undefined)[], row: number): void {
  const list = root.querySelector<HTMLElement>('#listbox')
  if (!list?.clientHeight) return
  const height = rowHeightEm(options) * parseFloat(getComputedStyle(list).fontSize)
  const inSight = list.clientHeight - (list.querySelector('.pinned')?.clientHeight ?? 0)
  list.scrollTop = Math.min(Math.max(list.scrollTop, (row + 1) * height - inSight), row * height)
}
