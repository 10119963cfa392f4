import { untracked } from '@preact/signals-core'
import { Revision } from '../../src/foundations/util/revision.js'
import { STILL_LOADING, type Wait } from './readiness.js'

export const sameInputs = (known: unknown[] | undefined, inputs: unknown[]): boolean =>
  known?.length === inputs.length && inputs.every((each, index) => each === known[index])

/**
 * The outcome of the latest of a series of loads. An earlier one is cancelled, and never replaces it.
 *
 * `@lit/task` reports a load that was cancelled on disconnecting as a failure, and does not start it again. It also
 * compares its inputs only after `prepare`. Even with that unmended, it takes each view a dozen lines more.
 */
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

  /** For `prepare`. Loads again if the inputs differ from the last call's, and causes an update when that ends. */
  follow(inputs: unknown[], load: (signal: AbortSignal) => Promise<T>): void {
    this.revision.watch()
    if (sameInputs(this.inputs, inputs)) return
    this.controller?.abort()
    this.controller = new AbortController()
    this.inputs = inputs
    this.isLoading = true
    this.error = undefined
    const { signal } = this.controller
    this.running = untracked(async () => load(signal)).then(
      value => this.finish(signal, { value }),
      error => this.finish(signal, { error }),
    )
  }

  /** For `prepare`, where there is nothing to show without a value. Throws if the load has failed. */
  waitForValue(): Wait | undefined {
    if (this.error) throw this.error
    return this.value === undefined ? STILL_LOADING : undefined
  }

  readonly retry = (): void => {
    this.inputs = undefined
    this.revision.advance()
  }

  /** Cancels a running load. It starts again with the next update. */
  stop(): void {
    this.controller?.abort()
    if (this.isLoading) this.inputs = undefined
  }

  private finish(signal: AbortSignal, { value, error }: { value?: T; error?: Error }): void {
    if (signal.aborted) return
    this.value = value
    this.error = error
    this.isLoading = false
    if (error) this.onError?.(error)
    this.revision.advance()
  }
}
