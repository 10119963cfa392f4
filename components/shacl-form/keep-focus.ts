import { rendered } from '../base/rendered.js'

/** For fields that are about to be built anew: the control of the same name then gets the focus and the caret. */
export async function keepFocus(root: ShadowRoot): Promise<void> {
  const old = root.activeElement as HTMLInputElement | null
  if (!old?.ariaLabel) return
  const { selectionStart, selectionEnd, ariaLabel } = old
  const namesakes = (): HTMLInputElement[] =>
    [...root.querySelectorAll<HTMLInputElement>(old.localName)].filter(each => each.ariaLabel === ariaLabel)
  const place = namesakes().indexOf(old)
  await rendered(root)
  const heir = old.isConnected || root.activeElement ? undefined : namesakes()[place]
  heir?.focus({ preventScroll: true })
  if (typeof selectionStart === 'number') heir?.setSelectionRange(selectionStart, selectionEnd)
}
