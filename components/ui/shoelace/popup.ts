// Shoelace comes in only through this folder. The build gives its tags and events the prefix `shacl-`.
import SlPopup from '@shoelace-style/shoelace/dist/components/popup/popup.component.js'
import { css } from 'lit'
import { define } from '../tags.js'

define('shacl-sl-popup', class extends SlPopup {})

/** Moves a popup into the browser's top layer, where no modal or scrolling box of the page can cut it off. */
export function raisePopup(event: Event): void {
  const anchored = event.target as SlPopup
  const { popup } = anchored
  event.stopPropagation()
  if (!popup.isConnected || !popup.showPopover || popup.matches(':popover-open')) return
  popup.popover = 'manual'
  popup.showPopover()
  anchored.reposition()
}

/** Takes back what the browser gives a popover. */
export const popupStyles = css`
  shacl-sl-popup::part(popup) {
    right: auto;
    bottom: auto;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: visible;
    background: none;
    color: inherit;
  }
`
