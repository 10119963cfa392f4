import { useEffect, useMemo, useState, useSyncExternalStore } from 'react'
import type { FieldHandle, ShaclForm } from '../index.js'

type Facts = Pick<FieldHandle, 'label' | 'help' | 'required' | 'value' | 'problems' | 'touched'> & {
  /** Whether the form has opened a record. Until then the field is empty, and cannot be set. */
  readonly ready: boolean
}
type Field = Facts & Pick<FieldHandle, 'set'>

const NOT_READY: Facts = {
  ready: false,
  label: '',
  help: undefined,
  required: false,
  value: undefined,
  problems: [],
  touched: false,
}

/** A field as React wants a store: the same object for as long as nothing has changed. */
class FieldStore {
  private readonly listeners = new Set<() => void>()
  private readonly empty: Field
  private latest: Field
  /** The name may be meant for a record that the form is yet to open, so a wrong one is told only after that. */
  private hasLoaded = false

  constructor(
    private readonly form: ShaclForm | null | undefined,
    private readonly name: string,
  ) {
    this.empty = { ...NOT_READY, set: value => this.set(value) }
    this.latest = this.empty
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    const { form, listeners } = this
    let stop: (() => void) | undefined
    listeners.add(listener)
    void form?.whenLoaded().then(() => {
      if (!listeners.has(listener)) return
      this.hasLoaded = true
      try {
        stop = form.field(this.name).subscribe(listener)
      } catch {
        // The same is thrown in rendering, where an error boundary gets it.
      }
      listener()
    })
    return () => {
      listeners.delete(listener)
      stop?.()
    }
  }

  readonly read = (): Field => {
    const now = { ...this.empty, ...this.facts() }
    if (JSON.stringify(now) !== JSON.stringify(this.latest)) this.latest = now
    return this.latest
  }

  readonly readOnServer = (): Field => this.empty

  private facts(): Facts {
    if (!this.form?.record) return NOT_READY
    try {
      const { label, help, required, value, problems, touched } = this.form.field(this.name)
      return { ready: true, label, help, required, value, problems, touched }
    } catch (error) {
      if (this.hasLoaded) throw error
      return NOT_READY
    }
  }

  private set(value: unknown): void {
    if (!this.form) throw new Error(`“${this.name}” cannot be set yet: there is no form`)
    this.form.field(this.name).set(value)
    // At once: React puts the old text back into an input whose handler changed no state, and the caret jumps.
    for (const listener of this.listeners) listener()
  }
}

/**
 * One field of a form, as `form.field(name)` has it. The component renders again when the field changes. `form` is the
 * element or a ref to it, and may be null at first.
 *
 * @example
 * const title = useField(formRef, 'title')
 * return <input value={String(title.value ?? '')} disabled={!title.ready} onChange={e => title.set(e.target.value)} />
 */
export function useField(
  form: ShaclForm | { readonly current: ShaclForm | null | undefined } | null | undefined,
  name: string,
): Field {
  const [inRef, setInRef] = useState<ShaclForm | null>()
  const isRef = !!form && 'current' in form
  // A ref tells nobody that it has changed, so it is looked at after each rendering.
  useEffect(() => setInRef(isRef ? form.current : undefined))
  const element = isRef ? inRef : form
  const store = useMemo(() => new FieldStore(element, name), [element, name])
  return useSyncExternalStore(store.subscribe, store.read, store.readOnServer)
}
