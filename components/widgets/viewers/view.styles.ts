import { css } from 'lit'

/** Values that are shown and not edited. A form gets these along with the viewers. */
export const viewStyles = css`
  .viewing {
    --_gap: 0.75em;
  }
  .viewing .label {
    color: var(--_muted);
    font-weight: 450;
  }
  .value {
    overflow-wrap: anywhere;
  }
  .value + .value {
    margin-block-start: 0.35em;
  }
  .value[data-place]::before {
    content: attr(data-place) '. ';
    float: inline-start;
    margin-inline-end: 0.4em;
    color: var(--_muted);
  }
  .value[data-place] {
    display: flow-root;
  }
  .value[data-place] > .card {
    display: flow-root;
  }
  .value .text {
    white-space: pre-wrap;
  }
  :is(.value, .plain-value) img {
    max-inline-size: min(100%, 24em);
    max-block-size: 16em;
    border-radius: var(--_radius);
  }
  table {
    inline-size: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0.35em 0.6em;
    border-block-end: 1px solid var(--_line);
    text-align: start;
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  th {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 550;
  }
`
