// The only file that knows Shoelace. Its elements get tags of our own, so a page's own Shoelace never clashes with them.
import { css } from 'lit'
import { cached } from '../../src/rdf/collections.js'
import { define } from './define.js'

const COMPONENTS = {
  popup: () => import('@shoelace-style/shoelace/dist/components/popup/popup.component.js'),
  switch: () => import('@shoelace-style/shoelace/dist/components/switch/switch.component.js'),
}

const loading = new Map<string, Promise<void>>()

/** Defines `<shacl-sl-popup>` or `<shacl-sl-switch>` on first use. */
export function useShoelace(name: keyof typeof COMPONENTS): Promise<void> {
  return cached(loading, name, async () => {
    const Component: CustomElementConstructor = (await COMPONENTS[name]()).default
    define(`shacl-sl-${name}`, class extends Component {})
  })
}

/** Moves a popup into the browser's top layer, where no modal or scrolling box of the page can cut it off. */
export function raisePopup(event: Event): void {
  const popup = event.target as HTMLElement & { popup: HTMLElement; reposition(): void }
  event.stopPropagation()
  if (!popup.popup.isConnected || popup.popup.matches(':popover-open')) return
  popup.popup.popover = 'manual'
  popup.popup.showPopover()
  popup.reposition()
}

export const shoelaceTheme = css`
  shacl-sl-popup:not(:defined) [role]:not(input) {
    visibility: hidden;
    position: absolute;
  }
  shacl-sl-popup::part(popup) {
    z-index: 1000;
    right: auto;
    bottom: auto;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: visible;
    background: none;
    color: inherit;
  }
  shacl-sl-switch {
    --sl-color-neutral-0: var(--_surface);
    --sl-color-neutral-400: var(--_border);
    --sl-color-primary-600: var(--_accent);
    --sl-focus-ring: 2px solid var(--_accent);
    --sl-focus-ring-offset: 1px;
    --sl-input-border-width: 1px;
    --sl-input-font-family: inherit;
    --sl-input-font-size-medium: 0.875em;
    --sl-input-font-weight: 500;
    --sl-input-label-color: var(--_muted);
    --sl-toggle-size-medium: 1.1em;
    --sl-transition-fast: 120ms;
  }
`
