import { css } from 'lit'

export const styles = css`
  select {
    margin-block-end: 0.6em;
  }
  .item {
    display: flex;
    gap: 0.15em;
    align-items: center;
    min-block-size: 2.1em;
    padding-inline: calc(var(--depth) * 0.85em) 0.6em;
    border-radius: var(--_radius);
    cursor: pointer;
    outline-offset: -2px;
  }
  .item:hover {
    background: var(--_hover);
  }
  .item[aria-selected='true'] {
    background: color-mix(in srgb, var(--_accent) 11%, transparent);
    font-weight: 600;
  }
  .twist {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 1.5em;
    block-size: 2em;
    color: var(--_muted);
  }
  [aria-expanded='false'] .icon {
    rotate: -90deg;
  }
  [aria-expanded='false'] .icon:dir(rtl) {
    rotate: 90deg;
  }
  .name {
    flex: 1;
    min-inline-size: 0;
    padding-block: 0.25em;
    line-height: 1.2;
    overflow-wrap: break-word;
  }
  .count {
    padding-inline-start: 0.4em;
    font-variant-numeric: tabular-nums;
  }
`
