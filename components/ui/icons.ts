import { html, type TemplateResult } from 'lit'

// Drawn on a 16 by 16 grid. Inline, so that no icon is ever fetched.
const PATHS = {
  plus: 'M8 3v10M3 8h10',
  cross: 'M4 4l8 8M12 4l-8 8',
  down: 'M4 6l4 4 4-4',
  end: 'M4 4l4 4 4-4M4 12h8',
  bin: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  filter: 'M2.5 4h11M4.5 8h7M6.5 12h3',
  check: 'M3 8.5l3.5 3.5L13 4.5',
  undo: 'M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 010 7H6',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h4',
  edit: 'M2.5 13.5l.8-3.3L11 2.5 13.5 5l-7.7 7.7zM9.5 4L12 6.5',
  calendar: 'M2.5 4h11v9.5h-11zM2.5 7h11M5.5 2v3M10.5 2v3',
  grip: 'M3 5h10M3 8h10M3 11h10',
  alert: 'M8 1.8a6.2 6.2 0 100 12.4A6.2 6.2 0 008 1.8zM8 4.8v3.7M8 11v.1',
  note: 'M2.5 3h11v8H7l-3 2.5V11H2.5z',
  upload: 'M8 10.5V2.5M5 5.5l3-3 3 3M2.5 10.5v3h11v-3',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  globe: 'M8 2a6 6 0 100 12A6 6 0 008 2zM2 8h12M8 2c-3 3-3 9 0 12 3-3 3-9 0-12',
  open: 'M9 2.5h4.5V7M13.5 2.5L7.5 8.5M6.5 3.5h-4v10h10v-4',
}

export const icon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg class="icon ${name}" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`

export const iconButton = (
  name: keyof typeof PATHS,
  label: string,
  onClick: (event: Event) => void,
  disabled = false,
): TemplateResult =>
  html`<button
    type="button"
    class="icon-button ${name}-button"
    part="icon-button"
    aria-label=${label}
    title=${label}
    ?disabled=${disabled}
    @click=${onClick}
  >
    ${icon(name)}
  </button>`
