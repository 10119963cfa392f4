import { css } from 'lit'

/**
 * The public custom properties are read here, and again for each field, which a page may style alone.
 * They fall back to Web Awesome's or Shoelace's tokens, and then to colours that follow the page's `color-scheme`.
 */
export const theme = css`
  :host,
  .field {
    --_accent: var(
      --shacl-accent,
      var(--wa-color-brand-fill-loud, var(--sl-color-primary-600, light-dark(#2553c7, #8fb1ff)))
    );
    --_on-accent: var(
      --shacl-on-accent,
      var(--wa-color-brand-on-loud, var(--sl-color-neutral-0, light-dark(#fff, #0d1526)))
    );
    --_text: var(--shacl-text, var(--wa-color-text-normal, var(--sl-input-color, light-dark(#1b212c, #e7eaf0))));
    --_muted: var(--shacl-muted, var(--wa-color-text-quiet, var(--sl-color-neutral-600, light-dark(#566070, #a5aebd))));
    --_surface: var(
      --shacl-surface,
      var(--wa-color-surface-default, var(--sl-input-background-color, light-dark(#fff, #1a1e26)))
    );
    --_tint: var(--shacl-tint, light-dark(#1b2f5508, #ffffff08));
    --_hover: light-dark(#1b2f5512, #ffffff16);
    --_border: var(
      --shacl-border,
      var(--wa-form-control-border-color, var(--sl-input-border-color, light-dark(#8b94a3, #6a7484)))
    );
    --_line: var(
      --shacl-line,
      var(--wa-color-surface-border, var(--sl-color-neutral-200, light-dark(#dfe3ea, #343b48)))
    );
    --_danger: var(
      --shacl-danger,
      var(--wa-color-danger-on-quiet, var(--sl-color-danger-700, light-dark(#b42318, #ff9b91)))
    );
    --_warning: var(
      --shacl-warning,
      var(--wa-color-warning-on-quiet, var(--sl-color-warning-700, light-dark(#8a5200, #f0bd62)))
    );
    --_success: var(
      --shacl-success,
      var(--wa-color-success-on-quiet, var(--sl-color-success-700, light-dark(#146c43, #74d69f)))
    );
    --_radius: var(--shacl-radius, var(--wa-form-control-border-radius, var(--sl-input-border-radius-medium, 6px)));
    --_height: var(--shacl-control-height, var(--wa-form-control-height, var(--sl-input-height-medium, 2.4em)));
  }
  :host {
    --_gap: var(--shacl-gap, 1.1em);
    display: block;
    color: var(--_text);
    font-family: var(--shacl-font, var(--wa-font-family-body, var(--sl-font-sans, system-ui, sans-serif)));
    font-size: var(--shacl-font-size, var(--wa-font-size-m, var(--sl-font-size-medium, 0.9375rem)));
    line-height: 1.4;
    text-align: start;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  ::before {
    box-sizing: border-box;
  }
  p,
  h2,
  h3 {
    margin: 0;
  }
  a {
    color: var(--_accent);
    text-underline-offset: 0.15em;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  .unseen {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .muted {
    color: var(--_muted);
    font-size: 0.875em;
  }
  .icon {
    flex: none;
    inline-size: 1.05em;
    block-size: 1.05em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  :is(.undo, .redo):dir(rtl) {
    scale: -1 1;
  }
  button,
  input,
  select,
  textarea {
    margin: 0;
    color: inherit;
    font: inherit;
  }
  button {
    display: inline-flex;
    gap: 0.4em;
    align-items: center;
    justify-content: center;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    cursor: pointer;
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .button {
    min-block-size: var(--_height);
    padding: 0.3em 1em;
    border: 1px solid var(--_border);
    background: var(--_surface);
    font-weight: 500;
  }
  .primary {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
  }
  .button:hover:enabled {
    box-shadow: inset 0 0 0 2em var(--_hover);
  }
  .quiet {
    min-block-size: 2em;
    padding: 0 0.5em;
    color: var(--_accent);
    font-size: 0.875em;
    font-weight: 500;
    text-align: start;
  }
  .icon-button {
    flex: none;
    inline-size: 2em;
    block-size: 2em;
    color: var(--_muted);
  }
  :is(.quiet, .icon-button):hover:enabled {
    background: var(--_hover);
  }
  .control {
    inline-size: 100%;
    min-inline-size: 0;
    min-block-size: var(--_height);
    padding: 0.3em 0.65em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  /* WebKit adds padding of its own. */
  select.control {
    padding-block: 0;
  }
  .control:is(:focus, :has(input:focus)) {
    border-color: var(--_accent);
    outline: 1px solid var(--_accent);
    outline-offset: 0;
  }
  .control:is([aria-invalid='true'], :has([aria-invalid='true'])) {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }
  ::placeholder {
    color: var(--_muted);
    opacity: 0.85;
  }
  progress {
    inline-size: 100%;
    block-size: 0.5em;
    accent-color: var(--_accent);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: center;
  }
  .push {
    margin-inline-start: auto;
  }
  .notice {
    --_tone: var(--_accent);
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 0.6em;
    align-items: center;
    margin-block-end: 1em;
    padding: 0.7em 0.9em;
    border: 1px solid color-mix(in srgb, var(--_tone) 40%, transparent);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_tone) 6%, var(--_surface));
    overflow-wrap: anywhere;
  }
  details.notice {
    display: block;
  }
  .notice > :is(p, div) {
    flex: 1 1 12em;
  }
  .notice > .icon {
    align-self: start;
    margin-block-start: 0.2em;
    color: var(--_tone);
  }
  .notice.error {
    --_tone: var(--_danger);
  }
  .notice.warning {
    --_tone: var(--_warning);
  }
  .notice ul {
    margin: 0.4em 0 0;
    padding-inline-start: 1.2em;
  }
  summary {
    cursor: pointer;
  }
  .loading {
    display: grid;
    gap: 0.4em;
    max-inline-size: 24em;
    padding-block: 0.5em;
    animation: appear 0s 0.3s backwards;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
`
