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
  .panel {
    display: flex;
    flex-direction: column;
    min-inline-size: min(18em, 90vw);
    max-block-size: min(20.5em, var(--auto-size-available-height, 100vh));
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: 0 0.5em 1.5em #0003;
  }
  #listbox {
    overflow-y: auto;
    overscroll-behavior: contain;
  }
  .rows {
    position: relative;
  }
  .option,
  .action {
    display: flex;
    gap: 0.5em;
    align-items: center;
    padding-inline: calc(0.65em + var(--depth, 0) * 1.2em) 0.65em;
    cursor: pointer;
  }
  .option {
    position: absolute;
    inset-inline: 0;
  }
  .option .icon,
  .action {
    color: var(--_accent);
  }
  .action {
    block-size: 2.4em;
  }
  .pinned {
    position: sticky;
    inset-block-end: 0;
    border-block-start: 1px solid var(--_line);
    background: var(--_surface);
  }
  .option:hover,
  .action:hover,
  .active {
    background: var(--_hover);
  }
  .active {
    box-shadow: inset 0 0 0 2px var(--_accent);
    outline: 2px solid transparent;
    outline-offset: -2px;
  }
  .texts {
    display: grid;
    flex: 1;
    min-inline-size: 0;
  }
  mark {
    background: color-mix(in srgb, var(--_accent) 16%, transparent);
    color: inherit;
    font-weight: 650;
  }
  .state {
    padding: 0.55em 0.65em;
    color: var(--_muted);
  }
  .state.failed {
    color: var(--_danger);
  }
`
