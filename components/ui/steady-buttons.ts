const buttonAt = (event: Event): HTMLElement | null =>
  (event.target as Element).closest('button, [type=radio], [type=checkbox], label:has([type=radio], [type=checkbox])')

/** A message that comes or goes on blur would move a button from under the pointer, so its click takes the focus instead. */
export const steadyButtons = {
  onMouseDown(event: Event): void {
    if (buttonAt(event)) event.preventDefault()
  },
  onClick: { capture: true, handleEvent: (event: Event): void => buttonAt(event)?.focus({ preventScroll: true }) },
}
