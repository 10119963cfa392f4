import { css } from 'lit'

/** The place of the outline, and the buttons that keep out of the way. */
export const layoutStyles = css`
  shacl-form-body {
    container-type: inline-size;
  }
  shacl-form-outline {
    display: block;
    min-block-size: 2.5em;
    margin-block-end: 1em;
    font-size: 0.9em;
  }
  @container (min-width: 52em) {
    .has-sections > shacl-form-outline {
      order: 1;
    }
    .has-sections {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 11.5em;
      gap: 1.5em;
      align-items: start;
    }
  }
  /* These are seldom needed, and come out for the row that the user is at. */
  .row:not(:focus-within) > .row-main :is(.rare, .globe-button) {
    visibility: hidden;
  }
  /* They give up their room only where taking it back moves nothing from under a click. */
  .row:not(:focus-within) > .row-main:not(:has(a, select, instance-select, .language)) :is(.rare, .globe-button) {
    display: none;
  }
  @media print {
    shacl-form-outline {
      display: none;
    }
    .has-sections {
      display: block;
    }
  }
`
