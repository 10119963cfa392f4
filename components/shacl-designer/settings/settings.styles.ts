import { css } from 'lit'

/** The settings, and the ways to start a form. */
export const settingsStyles = css`
  .section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.7em;
    padding: 0.9em 1em 1.1em;
  }
  .section + .section {
    border-block-start: 1px solid var(--_line);
  }
  .section h3 {
    color: var(--_muted);
    font-size: 0.78em;
    font-weight: 650;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  .section .notice {
    margin: 0;
    font-size: 0.875em;
  }
  .section > .button {
    justify-self: start;
  }
  .setting {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.25em;
    align-content: start;
  }
  .setting > label {
    font-size: 0.92em;
    font-weight: 550;
  }
  .control.code {
    min-block-size: calc(var(--_height) / 0.85);
  }
  textarea.control {
    resize: vertical;
  }
  .fault {
    font-size: 0.875em;
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.7em;
  }
  .inset {
    display: grid;
    gap: 0.4em;
    margin-inline-start: 0.5em;
    padding-inline-start: 1.1em;
    border-inline-start: 2px solid var(--_line);
  }
  .check {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0 0.55em;
    align-items: center;
  }
  .check input {
    inline-size: 1.1em;
    block-size: 1.1em;
    accent-color: var(--_accent);
  }
  .check p {
    grid-column: 2;
  }
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(9.5em, 1fr));
    gap: 0.35em;
    font-size: 0.92em;
  }
  .tile {
    position: relative;
    display: flex;
    gap: 0.5em;
    align-items: center;
    min-block-size: 2.3em;
    padding: 0.2em 0.6em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    line-height: 1.2;
  }
  .tile input {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    border-radius: inherit;
    cursor: pointer;
    appearance: none;
  }
  .tile .icon {
    color: var(--_muted);
  }
  .tile:hover,
  .offer:hover,
  .chip:hover {
    background: var(--_hover);
  }
  .tile:has(:checked) {
    border-color: var(--_accent);
    background: var(--_chosen);
    font-weight: 600;
  }
  .tile:has(:checked) .icon {
    color: var(--_accent);
  }
  @media (forced-colors: active) {
    .tile:has(:checked),
    [data-chosen] > .entry {
      outline: 2px solid Highlight;
    }
  }
  .chip {
    min-block-size: 1.9em;
    padding: 0 0.7em;
    border: 1px solid var(--_line);
    border-radius: 1em;
    font-size: 0.85em;
  }
  .options,
  .kept {
    display: grid;
    gap: 0.35em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .options li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    gap: 0.1em;
    align-items: start;
  }
  .options .icon-button {
    margin-block-start: 0.2em;
  }
  .kept li {
    padding: 0.25em 0.5em;
    border-radius: var(--_radius);
    background: var(--_ground);
  }
  .suggestions {
    display: grid;
    gap: 0.3em;
    padding: 0.55em;
    border-radius: var(--_radius);
    background: var(--_chosen);
  }
  .offer {
    flex-direction: column;
    gap: 0.05em;
    align-items: start;
    justify-content: start;
    padding: 0.4em 0.65em;
    border: 1px solid var(--_line);
    background: var(--_surface);
    font-size: 0.92em;
    text-align: start;
  }
  .offer code {
    color: var(--_muted);
  }
  .start .scroller {
    padding: 1.4em 1.6em;
  }
  .start h2 {
    font-size: 1.35em;
  }
  .start form {
    margin-block-start: 1em;
  }
  .start h3 {
    margin-block-start: 1.7em;
    font-size: 1em;
  }
  .start h3 + p {
    margin-block-end: 0.7em;
  }
  .with-button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.5em;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(14em, 1fr));
    gap: 0.5em;
  }
  .cards .offer {
    padding: 0.6em 0.8em;
  }
`
