/** Defining a tag twice is harmless, so that the library can be loaded more than once. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element)
}

const loaders = new Map<string, () => Promise<unknown>>()

/** Says how to fetch a tag that a lower folder may need, and so cannot import. */
export function offerTag(tag: string, load: () => Promise<unknown>): void {
  loaders.set(tag, load)
}

/** Resolves once a tag that was offered is defined. */
export async function loadTag(tag: string): Promise<void> {
  await loaders.get(tag)?.()
}
