import { css } from 'lit'

export const styles = css`
  .query {
    display: flex;
    flex-direction: column;
    gap: var(--_gap);
    container-type: inline-size;
  }
  .range {
    display: grid;
    grid-template-columns: minmax(0, 11em) auto minmax(0, 11em);
    gap: 0.4em;
    align-items: center;
    justify-content: start;
  }
  .tick {
    display: flex;
    gap: 0.5em;
    align-items: center;
    max-inline-size: 24em;
    min-block-size: 1.8em;
    overflow-wrap: anywhere;
  }
  .tick input {
    flex: none;
    accent-color: var(--_accent);
  }
  .tick .muted {
    margin-inline-start: auto;
    font-variant-numeric: tabular-nums;
  }
`
