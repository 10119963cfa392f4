import { html, nothing, type TemplateResult } from 'lit'
import { repeat } from 'lit/directives/repeat.js'
import { splitAtMatches } from '../../src/features/search/matching.js'
import type { Option } from '../../src/features/search/options.js'
import { icon } from '../ui/icons.js'
import { isTree, rowHeightEm, windowOf } from './list-geometry.js'

/** An entry that is not one of the source's options, such as "Create new…". */
export interface Action {
  label: string
  description?: string
  run(): void
}

export interface ListboxState {
  label: string
  options: (Option | undefined)[]
  /** They follow the options, and stay in sight below them. */
  actions: Action[]
  isCounted: boolean
  isMultiple: boolean
  query: string
  active: number
  /** The first row in sight. */
  top: number
  isSelected(option: Option): boolean
  onPick(index: number): void
  onScroll(top: number): void
}

const highlighted = (text: string, query: string): unknown =>
  query.trim()
    ? splitAtMatches(text.slice(0, 300), query).map((run, index) => (index % 2 ? html`<mark>${run}</mark>` : run))
    : text

function optionContent(
  { label, description, note, detail }: Option,
  query: string,
  isSelected: boolean,
): TemplateResult {
  const title = html`<bdi>${highlighted(label, query)}</bdi> ${detail && html`<span class="muted">${detail}</span>`}`
  const remarks = [
    description && highlighted(description, query),
    description && note && ' · ',
    note && html`<i>${note}</i>`,
  ]
  const secondLine = description || note ? html`<span class="line muted">${remarks}</span>` : nothing
  const tick = isSelected ? icon('check') : nothing
  return html`<span class="texts"><span class="line">${title}</span> ${secondLine}</span>${tick}`
}

export function listbox(state: ListboxState): TemplateResult {
  const { options, actions, active, query } = state
  const height = rowHeightEm(options)
  const role = isTree(options) ? 'treeitem' : 'option'
  const [from, to] = windowOf(state.top)
  const indexes = Array.from({ length: Math.max(0, Math.min(to, options.length) - from) }, (_, index) => from + index)
  // The active option must exist even when it is scrolled out of sight.
  if (options[active] && !indexes.includes(active)) indexes.push(active)

  const row = (index: number): unknown => {
    const option = options[index]
    if (!option) return nothing
    const isSelected = state.isSelected(option)
    return html`<div
      id="option-${index}"
      class="option ${index === active ? 'active' : ''} ${option.isContext ? 'context' : ''}"
      part="option"
      role=${role}
      aria-selected=${isSelected}
      aria-posinset=${index + 1}
      aria-setsize=${state.isCounted ? options.length : -1}
      aria-level=${option.depth === undefined ? nothing : option.depth + 1}
      .style=${`top: ${index * height}em; height: ${height}em; --depth: ${Math.min(option.depth ?? 0, 10)}`}
      @click=${() => state.onPick(index)}
    >
      ${optionContent(option, query, isSelected)}
    </div>`
  }
  const actionRow = ({ label, description }: Action, at: number): unknown => {
    const index = options.length + at
    return html`<div
      id="option-${index}"
      class="action ${index === active ? 'active' : ''}"
      part="option"
      role=${role}
      aria-selected="false"
      @click=${() => state.onPick(index)}
    >
      ${icon('plus')}<span class="line">${label} <span class="muted">${description}</span></span>
    </div>`
  }
  const onScroll = ({ target }: Event): void => {
    const list = target as HTMLElement
    state.onScroll(Math.floor(list.scrollTop / (parseFloat(getComputedStyle(list).fontSize) * height)))
  }
  return html`<div
    id="listbox"
    role=${isTree(options) ? 'tree' : 'listbox'}
    aria-label=${state.label}
    aria-multiselectable=${state.isMultiple}
    tabindex="-1"
    ?hidden=${!options.length && !actions.length}
    .style=${`scroll-padding-block-end: ${actions.length * 2.4}em`}
    @scroll=${onScroll}
  >
    <div class="rows" role="none" .style=${`height: ${options.length * height}em`}>
      ${repeat(indexes, index => index, row)}
    </div>
    ${actions.length ? html`<div class="pinned" role="none">${actions.map(actionRow)}</div>` : nothing}
  </div>`
}
