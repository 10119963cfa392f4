import { html, type TemplateResult } from 'lit'

// Drawn on the grid of `ui/icons.ts`, and kept apart from those so that a plain form does not load them.
const PATHS = {
  text: 'M3 4.5V3h10v1.5M8 3v10M6 13h4',
  number: 'M6.5 2.5l-1.5 11M11 2.5l-1.5 11M3 6h10.5M2.5 10H13',
  date: 'M2.5 4h11v9.5h-11zM2.5 7h11M5.5 2v3M10.5 2v3',
  boolean: 'M5 4.5h6a3.5 3.5 0 010 7H5a3.5 3.5 0 010-7zM11 7a1 1 0 100 2 1 1 0 000-2z',
  choice: 'M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11zM8 6.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3z',
  codeList: 'M6 4h7.5M6 8h7.5M6 12h7.5M2.5 4h.5M2.5 8h.5M2.5 12h.5',
  address: 'M8 2a6 6 0 100 12A6 6 0 008 2zM2 8h12M8 2c-3 3-3 9 0 12 3-3 3-9 0-12',
  link: 'M6.5 9.5l3-3M7 4.5l1-1a3.1 3.1 0 014.5 4.5l-1 1M9 11.5l-1 1A3.1 3.1 0 013.5 8l1-1',
  nested: 'M2.5 2.5h11v11h-11zM6 7h5v4H6zM5 5h3',
  file: 'M4 2h5l3.5 3.5V14H4zM9 2v3.5h3.5',
  other: 'M3.5 8h.1M8 8h.1M12.5 8h.1',
  group: 'M2 4h4.5l1.5 1.5h6V13H2z',
  form: 'M3 2h10v12H3zM5.5 5.5h5M5.5 8h5M5.5 10.5h3',
  up: 'M8 13V3M4 7l4-4 4 4',
  downward: 'M8 3v10M4 9l4 4 4-4',
  forward: 'M6 4l4 4-4 4',
  backward: 'M10 4L6 8l4 4',
  download: 'M8 2.5v8M5 7.5l3 3 3-3M2.5 10.5v3h11v-3',
  hidden: 'M2 8c3-5 9-5 12 0-3 5-9 5-12 0zM3 13L13 3',
}

export type Picture = keyof typeof PATHS

export const picture = (name: Picture): TemplateResult =>
  html`<svg class="icon ${name}-picture" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`

/** It stays in the tab order while it has nothing to do, so that the focus is not lost at the end of a list. */
export const toolButton = (face: unknown, label: string, run: (() => unknown) | false | undefined): TemplateResult =>
  html`<button
    type="button"
    class="icon-button"
    aria-label=${label}
    title=${label}
    aria-disabled=${!run}
    @click=${() => run && run()}
  >
    ${face}
  </button>`
