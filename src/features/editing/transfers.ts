/** The uploads, and the facts about picked addresses, that are on their way into one draft. They go on while their field is out of sight. */
export class Transfers {
  private readonly running = new Map<AbortController, Promise<boolean>>()
  private readonly facts = new Set<Promise<unknown>>()

  get isBringing(): boolean {
    return this.facts.size > 0
  }

  get isBusy(): boolean {
    return this.running.size > 0
  }

  /** `outcome` tells whether the file arrived. */
  add(controller: AbortController, outcome: Promise<boolean>): void {
    const ended = outcome.finally(() => this.running.delete(controller))
    this.running.set(controller, ended)
  }

  /** `arrival` must not reject. */
  addFacts(arrival: Promise<unknown>): void {
    this.facts.add(arrival)
    this.add(
      new AbortController(),
      arrival.then(() => this.facts.delete(arrival)),
    )
  }

  /** Validating waits for these, and not for uploads. */
  brought(): Promise<unknown> {
    return Promise.all(this.facts)
  }

  /** Waits for all, and tells whether all arrived. */
  async arrived(): Promise<boolean> {
    return (await Promise.all(this.running.values())).every(Boolean) && (!this.isBusy || this.arrived())
  }

  cancel(): void {
    for (const controller of this.running.keys()) controller.abort()
    this.running.clear()
  }
}
