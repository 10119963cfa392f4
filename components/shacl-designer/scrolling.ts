/** Brings an element into the view of one pane. `scrollIntoView` would move the page too. */
export function scrollWithin(pane: Element | null, element: Element | null): void {
  if (!pane || !element) return
  const [inner, outer] = [element, pane].map(each => each.getBoundingClientRect())
  if (inner.top < outer.top || inner.bottom > outer.bottom) pane.scrollTop += inner.top - outer.top - outer.height / 3
}
