// The table and the pager that lists, collections and query results share.
import { css, html, nothing, type TemplateResult } from 'lit'
import type { Locale, TextKey } from '../../src/foundations/i18n/locale.js'
import { icon } from './icons.js'

export interface Column {
  name: string
  isNumeric?: boolean
  sorted?: 'ascending' | 'descending'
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

function headerCell({ name, sorted, sort, isNumeric }: Column): TemplateResult {
  return html`<th scope="col" class=${isNumeric ? 'numeric' : ''} aria-sort=${sorted ?? nothing}>
    ${sort ? html`<button type="button" class="sort" @click=${sort}>${name}${icon('down')}</button>` : name}
  </th>`
}

/** The whole row can be clicked. Its first cell is the button for keyboards. */
function bodyRow({ cells, detail, isSelected, select }: TableRow, columns: Column[]): TemplateResult {
  const onClick = ({ target }: Event): void => void ((target as Element).closest('a') || select?.())
  const first = select
    ? html`<button type="button" class="pick" dir="auto" aria-current=${isSelected || nothing}>${cells[0]}</button>`
    : cells[0]
  return html`<tr part="row" class="${select ? 'selectable' : ''} ${isSelected ? 'selected' : ''}" @click=${onClick}>
    ${cells.map(
      (cell, index) =>
        html`<td class=${columns[index].isNumeric ? 'numeric' : ''}>
          ${index ? cell : html`${first}${detail && html`<div class="detail muted"><bdi>${detail}</bdi></div>`}`}
        </td>`,
    )}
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

/** Paging by offset. `total` is missing where it is not known. */
export function pagingAt(
  locale: Locale,
  { offset, size, shown, total }: { offset: number; size: number; shown: number; total?: number },
  goTo: (offset: number) => void,
): Paging {
  const hasMore = total === undefined ? shown === size : offset + shown < total
  const range = { from: offset + 1, to: offset + shown, count: total }
  return {
    status: !shown
      ? locale.t('noMatches')
      : !offset && !hasMore
        ? locale.t('results', { count: shown })
        : total === undefined
          ? `${range.from}–${range.to}`
          : locale.t('range', range),
    ...(offset > 0 && { first: () => goTo(0), previous: () => goTo(Math.max(0, offset - size)) }),
    ...(hasMore && { next: () => goTo(offset + size) }),
    ...(hasMore && total !== undefined && { last: () => goTo(Math.floor((total - 1) / size) * size) }),
  }
}

export const tableStyles = css`
  .table-frame {
    position: relative;
    overflow-x: auto;
  }
  .table-frame[aria-busy='true'] {
    opacity: 0.65;
    transition: opacity 0s 0.3s;
  }
  .data {
    inline-size: 100%;
    border-collapse: collapse;
  }
  .data :is(th, td) {
    padding: 0.5em 0.65em;
    border-block-end: 1px solid var(--_line);
    text-align: start;
    vertical-align: top;
    overflow-wrap: break-word;
  }
  .data th {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 550;
  }
  .data .numeric {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .data img {
    max-inline-size: 10em;
    max-block-size: 5em;
  }
  .data .markup :is(p, ul, ol) {
    margin-block: 0;
  }
  .sort {
    min-block-size: 1.75em;
    text-align: start;
  }
  th:not([aria-sort]) .sort:not(:hover, :focus-visible) .icon {
    visibility: hidden;
  }
  .numeric .sort {
    flex-direction: row-reverse;
  }
  [aria-sort='ascending'] .icon {
    rotate: 180deg;
  }
  .selectable {
    cursor: pointer;
  }
  .selectable:hover {
    background: var(--_hover);
  }
  .selected,
  .selected:hover {
    background: color-mix(in srgb, var(--_accent) 11%, transparent);
  }
  .pick {
    display: block;
    min-block-size: 1.6em;
    font-weight: 550;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .detail {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  .pager {
    min-block-size: 2.5em;
    padding-inline-start: 0.65em;
  }
  .turns {
    display: flex;
  }
  .turns:dir(rtl) .icon {
    scale: 1 -1;
  }
  .turn[aria-disabled='true'] {
    opacity: 0.35;
    cursor: default;
  }
  .turn .icon {
    rotate: -90deg;
  }
  .turn:is(.first, .previous) .icon {
    rotate: 90deg;
  }
`
