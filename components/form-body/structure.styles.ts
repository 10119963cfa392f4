import { css } from 'lit'

/** Groups, nested records and the look of single editors. */
export const structureStyles = css`
  .group {
    margin-block: 0.5em;
  }
  .group + shacl-form-field {
    padding-block-start: var(--_gap);
    border-block-start: 1px solid var(--_line);
  }
  .group-title {
    padding-block-end: 0.4em;
    border-block-end: 1px solid var(--_line);
    font-size: 1.08em;
    font-weight: 650;
  }
  .card {
    padding: 0.2em 0.85em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.4);
    background: var(--_tint);
  }
  .card > shacl-form-node {
    --_gap: 0.8em;
    padding-block: 0.3em 0.7em;
  }
  .card-header {
    display: flex;
    gap: 0.1em 0.5em;
    align-items: center;
    min-block-size: 2em;
    margin-inline: -0.2em -0.6em;
  }
  .card-header .branch {
    min-block-size: 2em;
    margin-block: 0.2em;
    padding-block: 0.1em;
    font-size: 0.875em;
  }
  .card-header .quiet {
    flex: none;
  }
  .fold {
    min-inline-size: 1.7em;
    min-block-size: 1.7em;
  }
  .card-header .fold {
    color: var(--_muted);
    font-size: 0.9em;
    font-weight: 550;
  }
  .fold span,
  .node-id {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .fold[aria-expanded='false'] .icon {
    rotate: -90deg;
  }
  .fold[aria-expanded='false'] .icon:dir(rtl) {
    rotate: 90deg;
  }
  .node-id {
    flex: 0 100 auto;
    color: var(--_muted);
    font-size: 0.8em;
  }
  .segments {
    display: inline-flex;
    min-block-size: var(--_height);
    padding: 2px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  .segments[aria-invalid='true'] {
    border-color: var(--_danger);
  }
  .segments label {
    position: relative;
    display: grid;
    place-items: center;
    padding-inline: 0.9em;
    border-radius: calc(var(--_radius) - 2px);
  }
  .segments input {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
  .segments label:has(:checked) {
    background: var(--_accent);
    color: var(--_on-accent);
  }
  .segments .notSet:has(:checked) {
    background: var(--_hover);
    color: inherit;
  }
  @media (forced-colors: active) {
    .segments input:checked {
      border: 2px solid Highlight;
    }
  }
  .preview {
    padding: 0.5em 0.75em;
    border-radius: var(--_radius);
    background: var(--_tint);
  }
`
