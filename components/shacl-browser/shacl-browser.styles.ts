import { css } from 'lit'

export const styles = css`
  :host {
    container-type: inline-size;
  }
  .bar {
    min-block-size: calc(var(--_height) + 1.2em);
    padding-block: 0.6em;
    border-block-end: 1px solid var(--_line);
  }
  .bar .button {
    min-block-size: 2.1em;
  }
  .badge {
    min-inline-size: 1.5em;
    padding-inline: 0.35em;
    border-radius: 1em;
    background: var(--_accent);
    color: var(--_on-accent);
    font-size: 0.85em;
  }
  .back .icon {
    rotate: 90deg;
  }
  .back .icon:dir(rtl) {
    rotate: -90deg;
  }
  .pane {
    display: none;
    min-inline-size: 0;
    padding-block: 0.9em;
    outline: 0;
  }
  [data-pane='classes'] .classes,
  [data-pane='records'] .records,
  [data-pane='record'] .record {
    display: block;
  }
  .pane h2 {
    font-size: 1.15em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .records > .actions {
    flex-wrap: nowrap;
    margin-block-end: 0.6em;
  }
  .records > .actions > button {
    flex: none;
  }
  .dialog-body {
    padding-block-end: 0;
  }
  change-review {
    padding-block-end: 0.5em;
  }
  .filters {
    max-block-size: 45dvh;
    overflow-y: auto;
    margin-block-end: 0.9em;
    padding: 0.8em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_tint);
    --shacl-gap: 0.7em;
    --shacl-max-width: none;
  }
  [aria-expanded='true'] {
    background: var(--_hover);
  }
  .hint {
    padding: 3em 1em;
    color: var(--_muted);
    text-align: center;
  }
  @container (min-width: 44em) {
    .panes {
      display: grid;
      grid-template-columns: 15em minmax(0, 1fr);
    }
    .classes,
    [data-pane='classes'] .records {
      display: block;
    }
    .classes {
      padding-inline-end: 0.9em;
      border-inline-end: 1px solid var(--_line);
    }
    .records,
    .record {
      padding-inline-start: 1.25em;
    }
    [data-pane='records'] .back {
      display: none;
    }
  }
  @container (min-width: 72em) {
    [data-pane='record'] .panes {
      grid-template-columns: 15em minmax(0, 22em) minmax(0, 1fr);
    }
    [data-pane='record'] .records {
      display: block;
      padding-inline-end: 1.25em;
      border-inline-end: 1px solid var(--_line);
    }
    .back {
      display: none;
    }
  }
`
