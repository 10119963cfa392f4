import { css } from 'lit'

export const styles = css`
  .heading {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 1em;
    align-items: start;
    margin-block-end: 0.75em;
  }
  .heading .title {
    flex: 1 1 14em;
    min-inline-size: 0;
    margin: 0;
  }
  .heading h2 {
    outline: 0;
  }
  .heading .node-id {
    white-space: normal;
  }
  .heading .actions {
    gap: 0.15em;
  }
  .heading .button {
    margin-inline-end: 0.35em;
  }
  .tabs {
    margin-block-end: 1em;
  }
  .form-buttons {
    position: sticky;
    inset-block-end: 0;
    margin-block-start: 1em;
    padding-block: 0.7em;
    border-block-start: 1px solid var(--_line);
    background: var(--shacl-surface, Canvas);
  }
  .unsaved {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.7em;
    margin-block-end: 0.75em;
    color: var(--_warning);
    font-size: 0.93em;
  }
  .links {
    margin-block-start: 1.75em;
  }
  .links h3 {
    margin-block-end: 0.4em;
  }
  .link-list {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .link-list li {
    padding-block: 0.25em;
    overflow-wrap: anywhere;
  }
  .link-list .muted {
    margin-inline-start: 0.4em;
  }
  .dialog-body {
    display: grid;
    gap: 0.6em;
  }
  .danger {
    border-color: var(--_danger);
    color: var(--_danger);
  }
`
