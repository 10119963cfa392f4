import '../index.js'
import type { InstanceSelect, ShaclForm } from '../index.js'
import type { Binding, ModelListener } from './binding.js'
import { FormBinding } from './form-binding.js'
import { SelectBinding } from './select-binding.js'

/** Gives nothing on a server, where a tag is only a tag. */
export function bind(element: HTMLElement, listener: ModelListener): Binding | undefined {
  if (!('whenLoaded' in element)) return undefined
  const stopping = new AbortController()
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    // The input that is left commits its text first.
    if (!element.contains(relatedTarget as Node | null)) queueMicrotask(() => listener.onLeave?.())
  }
  element.addEventListener('focusout', onFocusOut, { signal: stopping.signal })
  return element.localName === 'shacl-form'
    ? new FormBinding(element as ShaclForm, listener, stopping)
    : new SelectBinding(element as InstanceSelect, listener, stopping)
}
