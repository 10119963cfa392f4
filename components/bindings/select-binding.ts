import type { InstanceSelect } from '../index.js'
import type { Binding, ModelListener, Verdict } from './binding.js'

/** The model is an IRI, or with `multiple` a list of them. */
export class SelectBinding implements Binding {
  readonly verdict: Verdict = []

  constructor(
    private readonly select: InstanceSelect,
    listener: ModelListener,
    private readonly stopping: AbortController,
  ) {
    const tell = (): void => listener.onValue(select.multiple ? select.values : select.value, true)
    // `input` comes first, so a page's handler of `change` finds the model up to date. A composed one is a search key.
    select.addEventListener('input', event => event.composed || tell(), { signal: stopping.signal })
  }

  write(model: unknown): void {
    const { select } = this
    if (!Array.isArray(model)) select.value = model as string | null | undefined
    else if (JSON.stringify(model) !== JSON.stringify(select.values)) select.value = [...model]
  }

  showProblems(): void {}

  stop(): void {
    this.stopping.abort()
  }
}
