import { css } from 'lit'

/** Fields side by side, as hints ask for. */
export const widthStyles = css`
  @container (min-width: 30em) {
    .has-widths > :is(.group, .fields-grid),
    .has-widths > .tab-panel > :is(.group, .fields-grid) {
      display: grid;
      grid-template-columns: repeat(6, minmax(0, 1fr));
    }
    :is(.group, .fields-grid) > *,
    shacl-form-chunk.fields > * {
      grid-column: 1 / -1;
    }
    .has-widths shacl-form-chunk.fields:not(:has(> .unbuilt)) {
      display: contents;
    }
    .has-widths shacl-form-field.half {
      grid-column: span 3;
    }
    .has-widths shacl-form-field.third {
      grid-column: span 2;
    }
    .has-widths .field {
      grid-template-columns: minmax(0, 1fr);
    }
    .has-widths .field > .label {
      padding-block-start: 0;
    }
  }
`
