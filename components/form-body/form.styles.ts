import { css } from 'lit'

export const formStyles = css`
  shacl-form-body,
  shacl-form-field {
    display: block;
  }
  shacl-form-body {
    position: relative;
  }
  shacl-form-node,
  .group,
  .fields-grid,
  .tab-panel,
  shacl-form-chunk {
    display: flex;
    flex-direction: column;
    gap: var(--_gap);
    min-inline-size: 0;
  }
  shacl-form-node {
    container-type: inline-size;
  }
  shacl-form-chunk.rows {
    gap: 0;
  }
  .unbuilt {
    cursor: default;
  }
  .title {
    margin-block-end: 1em;
    overflow-wrap: anywhere;
  }
  .title h2 {
    font-size: 1.35em;
    font-weight: 600;
    line-height: 1.25;
  }
  .toolbar {
    gap: 0.4em;
    margin-block-end: 0.75em;
  }
  .wizard {
    min-block-size: 2.2em;
    padding-inline: 0.8em;
    border-color: color-mix(in srgb, var(--_accent) 45%, transparent);
    color: var(--_accent);
    font-size: 0.875em;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.3em 1.25em;
  }
  .label {
    font-weight: 550;
    hyphens: auto;
    overflow-wrap: anywhere;
  }
  .mark {
    display: inline-block;
    color: var(--_muted);
    font-size: 0.8em;
    font-weight: 400;
  }
  .mark.required {
    color: var(--_accent);
  }
  @container (min-width: 36em) {
    .field {
      grid-template-columns: clamp(8em, 24%, 13em) minmax(0, 1fr);
    }
    .label {
      padding-block-start: calc((var(--_height) - 1.4em) / 2);
    }
    .viewing .label {
      padding-block-start: 0;
    }
  }
  .row + :is(.row, shacl-form-chunk),
  :is(.values, .rows) > shacl-form-chunk + * {
    margin-block-start: 0.45em;
  }
  .row-main {
    display: flex;
    align-items: start;
  }
  .row-main > :is(.card, .editor, .plain-value) {
    flex: 1;
    min-inline-size: 0;
  }
  .editor {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    align-items: start;
  }
  .foreign {
    display: contents;
  }
  :is(.editor, .foreign) > :is(.control, instance-select) {
    flex: 1 1 9em;
    inline-size: 0;
  }
  .editor > :is(.short, .time, .zone, .language, .branch) {
    flex: 0 1 auto;
    inline-size: auto;
  }
  .editor > .short {
    min-inline-size: 9.6em;
    max-inline-size: 100%;
    field-sizing: content;
    font-variant-numeric: tabular-nums;
  }
  .editor > .number {
    flex: 0 1 14em;
  }
  .editor > .time {
    min-inline-size: 6.2em;
    max-inline-size: 100%;
    field-sizing: content;
  }
  @supports not (field-sizing: content) {
    .editor > .short {
      inline-size: 12em;
    }
    .editor > :is(.time, .language.free) {
      inline-size: 8.5em;
    }
  }
  .editor > .language {
    max-inline-size: 8.5em;
  }
  .editor > .language.free {
    min-inline-size: 5em;
    field-sizing: content;
  }
  .branch {
    inline-size: auto;
    max-inline-size: 12em;
    text-overflow: ellipsis;
  }
  .choice {
    max-inline-size: 24em;
  }
  :is(.editor, .foreign) > :is(.below, .preview) {
    flex: 1 0 100%;
    min-inline-size: 0;
  }
  textarea.control {
    min-block-size: 5em;
    max-block-size: 24em;
    field-sizing: content;
    resize: vertical;
  }
  textarea.huge {
    block-size: 24em;
    field-sizing: fixed;
  }
  .message .icon-button {
    margin-block: -0.4em;
  }
  .code {
    font-family: ui-monospace, monospace;
    font-size: 0.9em;
  }
  /* One cross in a row is enough. */
  .row-main:has(> .row-buttons > .cross-button) instance-select {
    --_clear-display: none;
  }
  .row-buttons {
    display: flex;
  }
  .row-buttons > * {
    margin-inline-start: 0.15em;
  }
  .row-buttons > *,
  .editor > :is(.icon-button, .quiet) {
    margin-block: calc((var(--_height) - 2em) / 2);
  }
  a.icon-button {
    display: grid;
    place-items: center;
  }
  .plain-value {
    display: block;
    padding-block: calc((var(--_height) - 1.4em) / 2);
    overflow-wrap: anywhere;
  }
  .field-buttons {
    margin-block-start: 0.15em;
  }
  .field-buttons:first-child {
    margin-block-start: 0.3em;
  }
  .add {
    margin-inline-start: -0.4em;
  }
  .help,
  .message {
    margin-block-start: 0.3em;
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: 400;
    overflow-wrap: anywhere;
  }
  .has-cards > .values {
    display: flex;
    flex-direction: column;
  }
  /* Below a tall card it would be far from its label. */
  .has-cards > .values > .help {
    order: -1;
    margin-block: 0.65em 0.5em;
  }
  .message {
    display: flex;
    gap: 0.4em;
  }
  .message .icon {
    margin-block-start: 0.17em;
  }
  .message.error {
    color: var(--_danger);
  }
  .message.warning {
    color: var(--_warning);
  }
  @media print {
    .toolbar,
    .field-buttons,
    .icon-button,
    .optional-fields,
    .form-buttons {
      display: none;
    }
  }
`
