import { css } from 'lit'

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
