import { css } from 'lit'

export const outlineStyles = css`
  nav ul {
    display: flex;
    gap: 0.3em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  nav .sections {
    flex-wrap: wrap;
    margin-block-end: 0.4em;
  }
  nav button {
    min-block-size: 2em;
    padding-inline: 0.6em;
    text-align: start;
  }
  .sections button,
  .missing button:hover {
    background: var(--_hover);
  }
  /* It stays one line, so that filling in a field never moves the form. */
  .missing {
    display: flex;
    gap: 0.3em;
    align-items: center;
    min-block-size: 2.5em;
    overflow-x: auto;
    white-space: nowrap;
    scrollbar-width: thin;
  }
  .missing .muted {
    display: flex;
    gap: 0.4em;
    align-items: center;
    font-size: 1em;
  }
  .missing .icon {
    color: var(--_success);
  }
  .missing button {
    color: var(--_accent);
  }
  .badge {
    min-inline-size: 1.5em;
    border-radius: 1em;
    background: var(--_accent);
    color: var(--_on-accent);
    font-size: 0.85em;
    font-weight: 600;
    text-align: center;
  }
  @container (min-width: 52em) {
    .has-sections > shacl-form-outline {
      position: sticky;
      inset-block-start: 1em;
      max-block-size: calc(100vh - 2em);
      padding: 2px 2px 2px 0.6em;
      border-inline-start: 1px solid var(--_line);
      overflow-y: auto;
    }
    .has-sections :is(nav ul, .missing) {
      flex-direction: column;
      gap: 0;
      align-items: stretch;
      overflow: visible;
      white-space: normal;
    }
    .has-sections nav button {
      justify-content: space-between;
      inline-size: 100%;
      padding-block: 0.25em;
    }
    .has-sections .sections button:not(:hover) {
      background: none;
    }
    .has-sections .missing .muted {
      padding: 0.6em 0.6em 0.2em;
    }
  }
`
