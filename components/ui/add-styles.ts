import type { CSSResult } from 'lit'

/** Gives a shadow root the styles of a part that arrived later than its element. */
export function addStyles(root: ShadowRoot, styles: CSSResult[]): void {
  // jsdom has none, and shows nothing that would need them.
  if (!root.adoptedStyleSheets) return
  const missing = styles.map(each => each.styleSheet!).filter(sheet => !root.adoptedStyleSheets.includes(sheet))
  if (missing.length) root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...missing]
}
