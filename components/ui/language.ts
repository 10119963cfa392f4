import { Revision } from '../../src/foundations/util/revision.js'

const languageChanges = new Revision()
const observed = new WeakSet<Node>()
let observer: MutationObserver | undefined

/** The element's `lang`, or the nearest one around it, then the browser's languages. Watched while rendering. */
export function languagesAt(element: Element): string[] {
  languageChanges.watch()
  observer ??= new MutationObserver(() => languageChanges.advance())
  let declared: string | undefined
  for (let at: Element | undefined = element; at && !declared; at = (at.getRootNode() as ShadowRoot).host) {
    const root = at.getRootNode()
    if (!observed.has(root)) observer.observe(root, { subtree: true, attributeFilter: ['lang'] })
    observed.add(root)
    declared = at.closest('[lang]:not([lang=""])')?.getAttribute('lang') ?? undefined
  }
  return [...new Set([...(declared ? [declared] : []), ...navigator.languages])]
}
