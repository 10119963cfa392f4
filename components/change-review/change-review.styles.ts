import { css } from 'lit'

export const styles = css`
  :host {
    margin-block: 1em;
  }
  .record {
    margin-block: 0.75em;
    padding: 0.4em 0.9em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.4);
  }
  .record header {
    flex-wrap: nowrap;
  }
  /* Beside its badge and button, a name would be broken in the middle of a word. */
  @media (max-width: 30em) {
    .record header {
      flex-wrap: wrap;
      row-gap: 0;
    }
    .record header .name {
      flex-basis: 100%;
    }
  }
  .name {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .badge {
    padding: 0.05em 0.55em;
    border-radius: 1em;
    background: var(--_hover);
    font-size: 0.8em;
  }
  .badge.added {
    color: var(--_success);
  }
  .badge.deleted {
    color: var(--_danger);
  }
  .state + .notice {
    margin-block: 0.75em;
  }
  .spoilt {
    display: flex;
    gap: 0.4em;
    align-items: center;
    color: var(--_warning);
    font-size: 0.93em;
  }
  .submit {
    position: sticky;
    inset-block-end: 0;
    display: grid;
    gap: 0.5em;
    justify-items: start;
    padding-block: 0.6em;
    background: var(--_surface);
  }
  .token {
    display: grid;
    gap: 0.3em;
    max-inline-size: 24em;
    margin-block-end: 0.75em;
  }
  .state {
    color: var(--_muted);
    outline: 0;
  }
`
