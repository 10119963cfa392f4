import { css } from 'lit'

export const styles = css`
  .pipe {
    display: grid;
    gap: 0.45em;
    padding: 0.7em 0.9em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.4);
    overflow-wrap: anywhere;
  }
  .pipe + .pipe {
    margin-block-start: 0.75em;
  }
  .name {
    font-weight: 600;
  }
  .badge {
    padding: 0.05em 0.55em;
    border-radius: 1em;
    background: var(--_hover);
    font-size: 0.8em;
  }
  .active {
    color: var(--_success);
  }
  .failed {
    color: var(--_danger);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.15em 1em;
    margin: 0;
    font-size: 0.93em;
  }
  dt,
  summary,
  time {
    color: var(--_muted);
  }
  dd {
    margin: 0;
  }
  .times {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2em;
  }
  [aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
  details {
    font-size: 0.875em;
  }
  summary {
    padding-block: 0.25em;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  [part='buttons'] {
    gap: 0.1em;
    margin-inline: -0.45em;
  }
`
