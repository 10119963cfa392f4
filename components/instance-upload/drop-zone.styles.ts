import { css } from 'lit'

export const styles = css`
  instance-select {
    margin-block-end: 0.4em;
  }
  .zone {
    justify-content: center;
    gap: 0.15em 0.3em;
    padding: 0.8em;
    border: 1px dashed var(--_border);
    border-radius: var(--_radius);
    color: var(--_muted);
    font-size: 0.93em;
    overflow-wrap: anywhere;
  }
  :host([compact]) .zone {
    padding-block: 0.1em;
    border-color: var(--_line);
  }
  .zone.over {
    border-color: var(--_accent);
    background: var(--_hover);
  }
  .zone .quiet {
    padding-inline: 0.2em;
    font-size: 1em;
  }
  .state {
    flex-basis: 100%;
    text-align: center;
  }
  .state:empty {
    position: absolute;
  }
  .failed {
    color: var(--_danger);
  }
`
