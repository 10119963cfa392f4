import { css } from 'lit'

export const styles = css`
  .intro,
  .step {
    margin-block-end: 1em;
  }
  .step b {
    display: block;
    font-size: 1.08em;
  }
  .outcome {
    margin-block-start: 1.25em;
    padding: 0.7em 0.9em;
    border-radius: var(--_radius);
    background: var(--_tint);
  }
  .outcome h3 {
    font-size: 1em;
  }
  .record-name {
    margin-block: 0.5em 0.2em;
    font-weight: 550;
  }
  .outcome summary {
    padding-block: 0.4em;
  }
  pre {
    margin: 0;
    font-size: 0.85em;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
`
