// A dialog is several shadow roots away from the element that a page styles, and each root must pass its parts on.

const IN_BETWEEN = /^(instance-select|shacl-record-dialog|wizard-dialog)$/

function passOn(element: Element, names: string[]): void {
  const { host } = element.getRootNode() as Partial<ShadowRoot>
  if (!host || !IN_BETWEEN.test(element.localName) || !('givenWorkspace' in host)) return
  const known = element.getAttribute('exportparts')?.split(/,\s*/) ?? []
  const all = [...new Set([...known, ...names])]
  if (all.length > known.length) element.setAttribute('exportparts', all.join(', '))
  passOn(host, names)
}

/** The names are found by looking, since each field has one of its own. Returns the way to stop. */
export function exportingParts(element: Element): () => void {
  const root = element.shadowRoot!
  const look = (): void => {
    const lists = Array.from(
      root.querySelectorAll('[part], [exportparts]'),
      each => `${each.getAttribute('part') ?? ''} ${each.getAttribute('exportparts') ?? ''}`,
    )
    passOn(element, [...new Set(lists.join(' ').match(/[^\s,]+/g))])
  }
  const observer = new MutationObserver(look)
  observer.observe(root, { childList: true, subtree: true })
  look()
  return () => observer.disconnect()
}
