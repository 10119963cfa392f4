import { css } from 'lit'

export const changeTableStyles = css`
  .changes {
    inline-size: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    font-size: 0.93em;
  }
  .changes :is(th, td) {
    padding: 0.35em 0;
    padding-inline-end: 0.75em;
    border: 0;
    text-align: start;
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  .changes tbody tr {
    border-block-start: 1px solid var(--_line);
  }
  .changes th {
    color: var(--_muted);
    font-size: 0.93em;
    font-weight: 500;
  }
  .changes :is(.old, .new) {
    padding: 0.05em 0.25em;
    border-radius: 3px;
    background: color-mix(in srgb, var(--_success) 14%, transparent);
    white-space: pre-wrap;
    box-decoration-break: clone;
  }
  .changes .old {
    background: color-mix(in srgb, var(--_danger) 12%, transparent);
  }
  /* Three columns would break words apart, so a field's name stands above its values. */
  @media (max-width: 30em) {
    .changes tr {
      display: flex;
      flex-wrap: wrap;
    }
    .changes tr > * {
      flex: 1 1 0;
      min-inline-size: 0;
    }
    .changes tr > :first-child {
      flex-basis: 100%;
      padding-block-end: 0;
    }
    .changes thead tr > :first-child {
      position: absolute;
      clip-path: inset(50%);
    }
  }
`
