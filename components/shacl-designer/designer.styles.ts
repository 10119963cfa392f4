import { css } from 'lit'

/** The layout, and Shoelace's parts in the theme's colours. */
export const styles = css`
  :host {
    --_ground: color-mix(in srgb, var(--_text) 3.5%, var(--_surface));
    --_chosen: color-mix(in srgb, var(--_accent) 12%, var(--_surface));
    --_bar: 3.2em;
    display: flex;
    flex-direction: column;
    block-size: 46em;
    border: 1px solid var(--_line);
    background: var(--_surface);
    container: designer / inline-size;
  }
  :host > .notice,
  .designer > .notice {
    margin: 0.6em 0.9em;
  }
  .designer {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-block-size: 0;
  }
  h2 {
    font-size: 1em;
  }
  code,
  pre,
  .code {
    font-family: ui-monospace, monospace;
    font-size: 0.85em;
    overflow-wrap: anywhere;
  }
  [aria-disabled='true'].icon-button {
    opacity: 0.35;
    cursor: default;
  }
  .other-picture {
    stroke-width: 2.4;
  }
  :is(.forward-picture, .backward-picture):dir(rtl) {
    scale: -1 1;
  }
  .control.compact {
    inline-size: auto;
    max-inline-size: 55%;
    min-block-size: 2.1em;
    font-size: 0.875em;
    text-overflow: ellipsis;
  }
  .empty {
    padding: 2.5em 1.2em;
    text-align: center;
  }
  .verdict {
    display: flex;
    gap: 0.4em;
    align-items: center;
    font-size: 0.875em;
  }
  .good {
    color: var(--_success);
  }
  .bad,
  .fault {
    color: var(--_danger);
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2em 0.5em;
    align-items: center;
    padding: 0.35em 0.6em;
    border-block-end: 1px solid var(--_line);
  }
  .toolbar .quiet {
    color: inherit;
  }
  ::slotted([slot='toolbar']) {
    margin-inline-start: auto;
  }
  .history {
    display: flex;
    padding-inline-start: 0.5em;
    border-inline-start: 1px solid var(--_line);
  }

  shacl-sl-split-panel {
    --divider-width: 1px;
    --divider-hit-area: 9px;
    --min: 33em;
    --max: calc(100% - 20em);
    flex: 1;
    grid-template-rows: minmax(0, 1fr);
    min-block-size: 0;
  }
  shacl-sl-split-panel::part(divider) {
    background: var(--_line);
  }
  shacl-sl-split-panel::part(divider):focus-visible {
    outline: 2px solid var(--_accent);
  }
  .editing {
    position: relative;
    block-size: 100%;
  }
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(14em, 2fr) minmax(0, 3fr);
    block-size: 100%;
  }
  .panes[inert] {
    opacity: 0.45;
  }
  .panes > :only-child {
    grid-column: 1 / -1;
  }
  .unreadable {
    position: absolute;
    inset: auto 1em 0;
  }
  .pane {
    display: flex;
    flex-direction: column;
    min-inline-size: 0;
  }
  .pane > header {
    display: flex;
    flex: none;
    gap: 0.4em;
    align-items: center;
    justify-content: space-between;
    block-size: var(--_bar);
    padding-inline: 1em;
    border-block-end: 1px solid var(--_line);
  }
  .scroller {
    position: relative;
    flex: 1;
    min-block-size: 0;
    overflow: auto;
  }

  .fields {
    border-inline-end: 1px solid var(--_line);
    background: var(--_ground);
  }
  .fields > header {
    padding-inline: 0.6em;
  }
  .forms {
    min-block-size: 2.1em;
    font-weight: 600;
    text-overflow: ellipsis;
  }
  .fields .scroller {
    flex: 0 1 auto;
    padding: 0.2em 0.4em 0.9em;
  }
  .tools,
  .adding {
    display: flex;
    gap: 0.4em;
    padding: 0.3em 0.6em;
  }
  .tools > :last-child {
    margin-inline-start: auto;
  }
  .fields .empty {
    padding-block: 0.8em;
  }
  .adding {
    flex-wrap: wrap;
    padding-block-end: 0.7em;
  }
  .adding .button {
    flex: auto;
    padding-inline: 0.5em;
    white-space: nowrap;
  }
  shacl-sl-tree {
    --indent-guide-width: 0;
    font-size: inherit;
  }
  shacl-sl-tree-item {
    outline: 0;
  }
  shacl-sl-tree-item::part(base) {
    color: inherit;
  }
  shacl-sl-tree-item::part(indentation) {
    display: none;
  }
  shacl-sl-tree-item::part(children) {
    padding-inline-start: 1em;
    font-size: inherit;
  }
  shacl-sl-tree-item::part(item) {
    border: 0;
    border-radius: var(--_radius);
    background: none;
  }
  shacl-sl-tree-item::part(item):hover {
    background: var(--_hover);
  }
  shacl-sl-tree-item[data-chosen]::part(item) {
    background: var(--_chosen);
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_accent) 45%, transparent);
  }
  shacl-sl-tree-item:focus-visible::part(item),
  shacl-sl-tree-item[data-drop='into']::part(item) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  shacl-sl-tree-item[data-drop='before'] {
    box-shadow: 0 -2px 0 var(--_accent);
  }
  shacl-sl-tree-item[data-drop='after'] {
    box-shadow: 0 2px 0 var(--_accent);
  }
  shacl-sl-tree-item::part(expand-button) {
    inline-size: 1.2em;
    padding: 0;
    color: var(--_muted);
    rotate: none;
  }
  shacl-sl-tree-item > [slot$='icon'] {
    display: flex;
  }
  shacl-sl-tree-item::part(label) {
    flex: 1;
    min-inline-size: 0;
    font: inherit;
  }
  .entry {
    display: flex;
    flex: 1;
    gap: 0.5em;
    align-items: center;
    min-inline-size: 0;
    padding: 0.42em 0.5em 0.42em 0.1em;
    user-select: none;
  }
  .entry > .icon {
    color: var(--_muted);
  }
  [data-chosen] > .entry > .icon {
    color: var(--_accent);
  }
  .entry > [dir] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .entry .mark {
    display: flex;
    margin-inline-start: -0.25em;
    color: var(--_danger);
  }
  .entry .mark:has(.icon) {
    margin-inline-start: auto;
    color: var(--_muted);
  }
  shacl-sl-dropdown {
    --sl-z-index-dropdown: 5;
  }
  shacl-sl-dropdown::part(panel) {
    border-radius: var(--_radius);
    box-shadow: 0 4px 16px #0003;
    font: inherit;
  }
  shacl-sl-menu {
    padding: 0.3em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  shacl-sl-menu-item::part(base) {
    padding: 0.45em 0.8em;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
  }
  shacl-sl-menu-item:focus::part(base) {
    background: var(--_chosen);
  }
  shacl-sl-menu-item::part(checked-icon),
  shacl-sl-menu-item::part(submenu-icon) {
    display: none;
  }

  shacl-sl-tab-group {
    --indicator-color: var(--_accent);
    --track-color: transparent;
    --track-width: 2px;
  }
  shacl-sl-tab-group,
  shacl-sl-tab-group::part(base),
  shacl-sl-tab-panel,
  shacl-sl-tab-panel::part(base) {
    block-size: 100%;
  }
  shacl-sl-tab-group::part(nav) {
    flex: none;
    block-size: var(--_bar);
    padding-inline: 0.5em;
    border-block-end: 1px solid var(--_line);
  }
  shacl-sl-tab-group::part(body) {
    flex: 1;
    min-block-size: 0;
    overflow: visible;
  }
  shacl-sl-tab::part(base) {
    block-size: calc(var(--_bar) - 3px);
    padding: 0 0.9em;
    color: var(--_muted);
    font: inherit;
    font-weight: 600;
  }
  shacl-sl-tab[active]::part(base) {
    color: var(--_accent);
  }
  shacl-sl-tab:focus-visible {
    outline-offset: -4px;
  }
  .with-aside {
    display: flex;
    block-size: 100%;
    background: var(--_ground);
  }
  shacl-sl-tab-panel {
    container: panel / inline-size;
  }
  .preview {
    position: relative;
    flex: 1;
    min-inline-size: 0;
    padding: 1em;
    overflow: auto;
  }
  ::slotted([slot='beside']) {
    flex: 0 0 min(36%, 30em);
    min-inline-size: 0;
    border-inline-start: 1px solid var(--_line);
  }
  @container panel (max-width: 46em) {
    .with-aside {
      flex-direction: column;
    }
    ::slotted([slot='beside']) {
      flex-basis: 30%;
      min-block-size: 0;
      border-block-start: 1px solid var(--_line);
      border-inline-start: 0;
    }
  }
  .preview > * {
    max-inline-size: 52em;
    margin-inline: auto;
  }
  .paper {
    padding: 1.1em 1.3em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.6);
    background: var(--_surface);
    box-shadow: 0 1px 3px #0000000f;
  }
  .paper-head {
    display: flex;
    gap: 1em;
    align-items: center;
    justify-content: space-between;
    margin-block-end: 0.6em;
  }
  .paper-head h2 {
    font-size: 1.25em;
    overflow-wrap: anywhere;
  }
  .paper-foot {
    margin-block-start: 1.2em;
    padding-block-start: 1em;
    border-block-start: 1px solid var(--_line);
  }
  .impact:has(details) {
    position: sticky;
    inset-block-start: -0.6em;
    z-index: 2;
  }
  .impact > .verdict {
    margin-block-end: 0.8em;
  }
  .impact ul {
    max-block-size: 14em;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  .source {
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }
  .editor {
    flex: 1;
    min-block-size: 0;
  }
  .faults {
    flex: none;
    max-block-size: 9em;
    padding: 0.5em 0.9em;
    overflow: auto;
    border-block-start: 1px solid var(--_line);
    background: var(--_ground);
  }
  .faults ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .faults button {
    min-block-size: 1.9em;
    font-size: 0.875em;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .faults button:not(.bad) .icon {
    color: var(--_warning);
  }
  .yaml {
    block-size: 100%;
    padding: 1em;
    overflow: auto;
  }

  @container designer (max-width: 56em) {
    .designer {
      overflow: auto;
    }
    shacl-sl-split-panel {
      display: block;
      flex: none;
    }
    shacl-sl-split-panel::part(divider) {
      display: none;
    }
    .editing,
    shacl-sl-tab-group {
      block-size: 36em;
      border-block-end: 1px solid var(--_line);
    }
  }
  @container designer (max-width: 34em) {
    .editing {
      block-size: auto;
    }
    .panes {
      grid-template: none / minmax(0, 1fr);
    }
    .fields {
      max-block-size: 24em;
      border-inline-end: 0;
    }
  }
`
