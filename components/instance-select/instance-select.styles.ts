import { css } from 'lit'

export const styles = css`
  .label {
    display: block;
    margin-block-end: 0.3em;
    font-weight: 550;
  }
  .control {
    display: flex;
    align-items: center;
    padding: 0;
    padding-inline: 0.65em 0.15em;
    cursor: text;
  }
  :host(:disabled) .control {
    opacity: 0.6;
    cursor: default;
  }
  .entry {
    position: relative;
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 0 0.3em;
    align-items: center;
    min-inline-size: 0;
  }
  input {
    flex: 1 1 4em;
    inline-size: 0;
    block-size: calc(var(--_height) - 2px);
    padding: 0;
    border: 0;
    background: none;
  }
  input:focus-visible {
    outline: 0;
  }
  .chosen {
    position: absolute;
    inset-inline: 0;
    pointer-events: none;
  }
  .chosen,
  .line,
  .chip bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .chip {
    display: inline-flex;
    align-items: center;
    max-inline-size: 100%;
    margin-block: 0.15em;
    padding-inline-start: 0.5em;
    border-radius: var(--_radius);
    background: var(--_hover);
  }
  .icon-button {
    inline-size: 1.75em;
    block-size: 1.75em;
  }
  .control > .cross-button {
    display: var(--_clear-display, inline-flex);
  }
  .toggle {
    display: grid;
    place-items: center;
    cursor: pointer;
  }
`
