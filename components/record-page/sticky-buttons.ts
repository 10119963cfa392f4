const CLEARANCE_PX = 16

/** The browser takes a control under the sticky buttons to be in sight, so it does not scroll when Tab goes there. */
export function scrollClearOfButtons({ target, currentTarget }: FocusEvent): void {
  const control = target as Element
  const bar = (currentTarget as Element).querySelector('.form-buttons')
  if (!bar || !control.closest('shacl-form-body') || control.closest('wizard-dialog')) return
  const isCovered = control.getBoundingClientRect().top > bar.getBoundingClientRect().top - CLEARANCE_PX
  const focused = control.shadowRoot?.activeElement ?? control
  if (isCovered && focused.matches(':focus-visible')) control.scrollIntoView?.({ block: 'center' })
}
