// The table and the pager that lists, collections and query results share.
import { html, nothing, type TemplateResult } from 'lit'
import type { Locale, TextKey } from '../../src/foundations/i18n/locale.js'
import { icon } from './icons.js'

type SortOrder = 'ascending' | 'descending'

export interface Column {
  name: string
  isNumeric?: boolean
  sorted?: SortOrder
  sort?(): void
}

export interface TableRow {
  cells: unknown[]
  /** A second line in the first cell. */
  detail?: string
  isSelected?: boolean
  select?(): void
}

export interface TableContent {
  columns: Column[]
  rows: TableRow[]
  label?: string
  hidesHeader?: boolean
  isBusy?: boolean
}

export const sortOrder = (descending: boolean): SortOrder => (descending ? 'descending' : 'ascending')

function headerCell({ name, sorted, sort, isNumeric }: Column): TemplateResult {
  return html`<th scope="col" class=${isNumeric ? 'numeric' : ''} aria-sort=${sorted ?? nothing}>
    ${sort ? html`<button type="button" class="sort" @click=${sort}>${name}${icon('down')}</button>` : name}
  </th>`
}

/** The whole row can be clicked. Its first cell is the button for keyboards. */
function bodyRow({ cells, detail, isSelected, select }: TableRow, columns: Column[]): TemplateResult {
  const onClick = ({ target }: Event): void => {
    if (!(target as Element).closest('a')) select?.()
  }
  const [first, ...others] = cells
  const name = select
    ? html`<button type="button" class="pick" dir="auto" aria-current=${isSelected || nothing}>${first}</button>`
    : first
  const secondLine = detail && html`<div class="detail muted"><bdi>${detail}</bdi></div>`
  const contents = [html`${name}${secondLine}`, ...others]
  return html`<tr part="row" class="${select ? 'selectable' : ''} ${isSelected ? 'selected' : ''}" @click=${onClick}>
    ${columns.map(({ isNumeric }, index) => html`<td class=${isNumeric ? 'numeric' : ''}>${contents[index]}</td>`)}
  </tr>`
}

export function table({ columns, rows, label, hidesHeader, isBusy }: TableContent): TemplateResult {
  return html`<div
    class="table-frame"
    role="group"
    tabindex=${columns.length > 2 ? 0 : nothing}
    aria-label=${label ?? nothing}
    aria-busy=${!!isBusy}
  >
    <table class="data" part="table" aria-label=${label ?? nothing}>
      <thead class=${hidesHeader ? 'unseen' : ''}>
        <tr>
          ${columns.map(column => headerCell(hidesHeader ? { name: column.name } : column))}
        </tr>
      </thead>
      <tbody>
        ${rows.map(row => bodyRow(row, columns))}
      </tbody>
    </table>
  </div>`
}

export interface Paging extends Partial<Record<'first' | 'previous' | 'next' | 'last', () => void>> {
  status: string
  extra?: unknown
}

export function pager(locale: Locale, paging: Paging): TemplateResult {
  // Not `disabled`, which would drop the focus on reaching the end.
  const button = (name: 'first' | 'previous' | 'next' | 'last', text: TextKey): TemplateResult =>
    html`<button
      type="button"
      class="icon-button turn ${name}"
      aria-label=${locale.t(text)}
      title=${locale.t(text)}
      aria-disabled=${!paging[name]}
      @click=${() => paging[name]?.()}
    >
      ${icon(name === 'first' || name === 'last' ? 'end' : 'down')}
    </button>`
  const buttons = [
    button('first', 'firstPage'),
    button('previous', 'previousPage'),
    button('next', 'nextPage'),
    button('last', 'lastPage'),
  ]
  return html`<div class="pager actions" part="pager">
    <span class="muted" role="status">${paging.status}</span><span class="push"></span>${paging.extra}
    ${paging.previous || paging.next ? html`<span class="turns">${buttons}</span>` : nothing}
  </div>`
}

interface PagePosition {
  offset: number
  size: number
  /** How many rows this page has. */
  shown: number
  /** Missing where it is not known. */
  total?: number
}

const hasMore = ({ offset, size, shown, total }: PagePosition): boolean =>
  total === undefined ? shown === size : offset + shown < total

function statusAt(locale: Locale, position: PagePosition): string {
  const { offset, shown, total } = position
  if (!shown) return locale.t('noMatches')
  if (!offset && !hasMore(position)) return locale.t('results', { count: shown })
  const from = offset + 1
  const to = offset + shown
  return total === undefined ? `${from}–${to}` : locale.t('range', { from, to, count: total })
}

/** Paging by offset. */
export function pagingAt(locale: Locale, position: PagePosition, goTo: (offset: number) => void): Paging {
  const { offset, size, total } = position
  const paging: Paging = { status: statusAt(locale, position) }
  if (offset > 0) {
    paging.first = () => goTo(0)
    paging.previous = () => goTo(Math.max(0, offset - size))
  }
  if (hasMore(position)) {
    paging.next = () => goTo(offset + size)
    if (total !== undefined) paging.last = () => goTo(Math.floor((total - 1) / size) * size)
  }
  return paging
}
