import { css } from 'lit'

export const panelStyles = css`
  shacl-sl-popup::part(popup) {
    max-block-size: none;
  }
  .panel {
    display: flex;
    flex-direction: column;
    min-inline-size: min(18em, 90vw);
    /* Below the least size it overflows, which makes the popup take the other side. */
    max-block-size: clamp(min(14em, 40vh), var(--auto-size-available-height, 100vh), 20.5em);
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
  .context {
    color: var(--_muted);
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
  .remark {
    flex: none;
    border-block-start: 1px solid var(--_line);
    font-size: 0.875em;
  }
  .state.failed {
    color: var(--_danger);
  }
`
