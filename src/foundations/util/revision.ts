import { signal } from '@preact/signals-core'

/** A signal without a value, for state that is kept elsewhere: readers `watch`, the owner calls `advance`. */
export class Revision {
  private readonly count = signal(0)

  watch(): number {
    return this.count.value
  }

  advance(): void {
    this.count.value = this.count.peek() + 1
  }
}
