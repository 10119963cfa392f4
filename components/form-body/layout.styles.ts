import { css } from 'lit'

/** The outline, hinted widths, long help and chips. */
export const layoutStyles = css`
  shacl-form-body {
    container-type: inline-size;
  }
  shacl-form-outline {
    display: block;
    margin-block-end: 1em;
    font-size: 0.9em;
  }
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
    .has-sections {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 11.5em;
      gap: 1.5em;
      align-items: start;
    }
    .has-sections > shacl-form-outline {
      position: sticky;
      order: 1;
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
  @container (min-width: 30em) {
    .has-widths > :is(.group, .fields-grid),
    .has-widths > .tab-panel > :is(.group, .fields-grid) {
      display: grid;
      grid-template-columns: repeat(6, minmax(0, 1fr));
    }
    :is(.group, .fields-grid) > *,
    shacl-form-chunk.fields > * {
      grid-column: 1 / -1;
    }
    .has-widths shacl-form-chunk.fields:not(:has(> .unbuilt)) {
      display: contents;
    }
    .has-widths shacl-form-field.half {
      grid-column: span 3;
    }
    .has-widths shacl-form-field.third {
      grid-column: span 2;
    }
    .has-widths .field {
      grid-template-columns: minmax(0, 1fr);
    }
    .has-widths .field > .label {
      padding-block-start: 0;
    }
  }
  .help.long {
    position: relative;
    padding-inline-end: 4em;
    line-height: 1.4;
  }
  .help:not([data-open]) > .clamp {
    max-block-size: 2.8em;
    overflow: hidden;
  }
  .help .markup :is(p, ul, ol, pre) {
    margin-block: 0;
  }
  .more {
    position: absolute;
    inset-inline-end: 0;
    inset-block-start: 1.1em;
    min-block-size: 2em;
    padding-inline: 0.3em;
    color: var(--_accent);
    font-weight: 500;
  }
  .help:not([data-cut]) > .more,
  .help[data-open] > .more > :first-child,
  .help:not([data-open]) > .more > :last-child {
    display: none;
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.3em;
    align-items: start;
    padding: 0 0.3em;
    cursor: text;
  }
  .chips + .row {
    margin-block-start: 0.45em;
  }
  .chip {
    display: inline-flex;
    align-items: center;
    max-inline-size: 100%;
    min-block-size: 1.75em;
    margin-block: calc((var(--_height) - 1.75em) / 2 - 1px);
    padding-inline-start: 0.5em;
    border-radius: var(--_radius);
    background: var(--_hover);
    overflow-wrap: anywhere;
  }
  .chip > button {
    min-inline-size: 1.75em;
    min-block-size: 1.75em;
    text-align: start;
  }
  .chip > bdi {
    padding-inline-end: 0.5em;
  }
  .chip > .icon-button {
    inline-size: 1.75em;
    block-size: 1.75em;
  }
  .chip .tag {
    padding: 0;
    background: none;
  }
  .next-chip {
    flex: 1 1 9em;
  }
  .next-chip:has(.language, .branch) {
    flex-basis: 17em;
  }
  .next-chip .editor > .control {
    min-block-size: calc(var(--_height) - 2px);
    padding-inline: 0.35em;
    border: 0;
    outline: 0;
    background: none;
  }
  .next-chip .editor > :is(.language, .branch):focus {
    outline: 2px solid var(--_accent);
  }
  .next-chip .row-buttons {
    display: none;
  }
  .key-record {
    flex: 1;
    min-inline-size: 0;
  }
  .key-record > .row-main > shacl-form-field {
    flex: 1 1 10em;
    min-inline-size: 0;
  }
  .key-record > .row-main {
    flex-wrap: wrap;
  }
  .key-record > .card {
    margin-block-start: 0.4em;
    padding-block-start: 0.5em;
  }
  /* These are seldom needed, and come out for the row that the user is at. */
  .row:not(:hover, :focus-within) > .row-main :is(.rare, .globe-button):not(.card .card *) {
    visibility: hidden;
  }
  @media print {
    shacl-form-outline,
    .more {
      display: none;
    }
    .has-sections {
      display: block;
    }
    .help:not([data-open]) > .clamp {
      max-block-size: none;
    }
  }
`
