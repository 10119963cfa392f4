import { untracked } from '@preact/signals-core'
import { Revision } from '../../src/foundations/util/revision.js'
import { StillLoading } from './temporary.js'

/** The outcome of the latest of a series of loads, for rendering. An earlier one is cancelled, and never replaces it. */
export class Latest<T> {
  /** While a load runs, it is still the previous one's. */
  value?: T
  error?: Error
  isLoading = false
  /** Resolves when the latest load has ended, in whatever way. */
  running?: Promise<void>
  private readonly revision = new Revision()
  private inputs?: unknown[]
  private controller?: AbortController

  constructor(private readonly onError?: (error: Error) => void) {}

  /** Loads again if the inputs differ from the last call's. */
  follow(inputs: unknown[], load: (signal: AbortSignal) => Promise<T>): this {
    this.revision.watch()
    if (this.inputs?.length === inputs.length && inputs.every((each, index) => each === this.inputs![index]))
      return this
    this.controller?.abort()
    const { signal } = (this.controller = new AbortController())
    Object.assign(this, { inputs, isLoading: true, error: undefined })
    const finish = (outcome: { value?: T; error?: Error }): void => {
      if (signal.aborted) return
      Object.assign(this, { value: undefined, isLoading: false }, outcome)
      if (outcome.error) this.onError?.(outcome.error)
      this.revision.advance()
    }
    this.running = untracked(async () => load(signal)).then(
      value => finish({ value }),
      error => finish({ error }),
    )
    return this
  }

  /** The value. Throws for an element to show that there is none yet, or why there is none. */
  get loaded(): T {
    if (this.value === undefined) throw this.error ?? new StillLoading()
    return this.value
  }

  readonly retry = (): void => {
    this.inputs = undefined
    this.revision.advance()
  }

  /** Cancels a running load. It starts again with the next rendering. */
  stop(): void {
    this.controller?.abort()
    if (this.isLoading) this.inputs = undefined
  }
}
