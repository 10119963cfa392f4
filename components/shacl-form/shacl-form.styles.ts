import { css } from 'lit'

export const styles = css`
  :host {
    max-inline-size: var(--shacl-max-width, 60em);
  }
  :host([data-dense]:not([data-dense='false'])) {
    --shacl-gap: 0.55em;
    --shacl-control-height: 2em;
  }
  .choosers {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(16em, 100%), 1fr));
    gap: 0.75em 1.25em;
    margin-block-end: 1em;
    padding-block-end: 1.25em;
    border-block-end: 1px solid var(--_line);
  }
  .form-buttons {
    margin-block-start: 1.5em;
  }
  .saved {
    display: inline-flex;
    gap: 0.3em;
    align-items: center;
    color: var(--_success);
  }
  fieldset {
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
    outline: 0;
  }
  fieldset:disabled {
    opacity: 0.6;
  }
`
