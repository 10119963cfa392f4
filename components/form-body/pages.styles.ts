import { css } from 'lit'

export const pageStyles = css`
  .page {
    margin-block-start: 1.4em;
  }
  .page > .help {
    margin-block: -0.6em 1.2em;
  }
  #page-title {
    margin-block-end: 0.9em;
    outline: 0;
    font-size: 1.25em;
    font-weight: 620;
  }
  #page-title .muted {
    display: block;
    font-size: 0.68em;
    font-weight: 500;
  }
  .steps ol {
    display: flex;
    gap: 0.5em;
    margin: 0;
    padding: 0;
    flex-wrap: wrap;
    list-style: none;
  }
  .steps li {
    display: flex;
    gap: 0.5em;
    align-items: center;
  }
  .steps li:not(:last-child) {
    flex: 1 1 auto;
  }
  .steps li:not(:last-child)::after {
    content: '';
    flex: 1;
    min-inline-size: 0.5em;
    border-block-start: 1px solid var(--_line);
  }
  .steps button {
    min-block-size: 2.2em;
    color: var(--_muted);
    font-size: 0.93em;
    text-align: start;
  }
  .step-mark {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 1.8em;
    block-size: 1.8em;
    border: 1px solid var(--_border);
    border-radius: 50%;
    font-weight: 600;
  }
  .steps .done .step-mark {
    border-color: var(--_accent);
    color: var(--_accent);
  }
  .steps [aria-current] {
    color: var(--_text);
    font-weight: 600;
  }
  .steps [aria-current] .step-mark {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
  }
  :is(.steps, .tabs) .badge {
    min-inline-size: 1.5em;
    border-radius: 1em;
    background: var(--_accent);
    color: var(--_on-accent);
    font-size: 0.8em;
    font-weight: 600;
    text-align: center;
  }
  .steps .badge {
    background: var(--_danger);
  }
  @container (max-width: 30em) {
    .step-name {
      position: absolute;
      inline-size: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
  }
  .review {
    --_gap: 0.5em;
    margin-block-end: 1.2em;
  }
  .review > .group-title {
    padding-block-end: 0.1em;
    font-size: 1em;
  }
  .step-buttons {
    align-items: start;
    margin-block-start: 1.5em;
  }
  .step-buttons [role='status']:empty {
    position: absolute;
  }
  .step-buttons .form-buttons {
    flex: 1;
    justify-content: end;
    margin: 0;
  }
  /* What appears on saving has a line of its own, so that no button moves from under the pointer. */
  .step-buttons .form-buttons::after {
    content: '';
    flex-basis: 100%;
    order: 1;
  }
  .step-buttons .form-buttons > :not(.button) {
    order: 2;
    margin-inline-start: 0;
  }
  @media print {
    .step-buttons {
      display: none;
    }
  }
`
