import { signal } from '@preact/signals-core'

const pending = new Set<Promise<unknown>>()

/** Why a part could not be fetched, for the page to show. */
export const partFailure = signal<Error | undefined>(undefined)

/** Gives a promise only while some part is on its way. */
export const partsArriving = (): Promise<unknown> | undefined => (pending.size ? Promise.all(pending) : undefined)

/**
 * Code that a plain form does not need, fetched when it is first asked for.
 *
 * @example
 * const tabs = new LazyPart(() => import('./tabs.js'))
 * html`${tabs.current?.tabList(names)}`
 */
export class LazyPart<Module> {
  private readonly module = signal<Module | undefined>(undefined)
  private prefetching?: Promise<unknown>
  private loading?: Promise<Module>

  constructor(private readonly fetch: () => Promise<Module>) {}

  /** Undefined until it has arrived. Whoever asks while rendering runs again then. */
  get current(): Module | undefined {
    if (!this.module.peek()) void this.load()
    return this.module.value
  }

  /** For a part that whoever needs it has waited for. Asking does not fetch it. */
  get ifLoaded(): Module | undefined {
    return this.module.peek()
  }

  /** Fetches it with nobody waiting. A failure is told only once the part is asked for. */
  prefetch(): Promise<unknown> {
    this.prefetching ??= this.fetch().then(this.arrive, () => undefined)
    return this.prefetching
  }

  load(): Promise<Module> {
    if (this.loading) return this.loading
    this.loading = this.fetch().then(this.arrive)
    const report = (error: Error): void => {
      partFailure.value = error
    }
    const settled = this.loading.catch(report).finally(() => pending.delete(settled))
    pending.add(settled)
    return this.loading
  }

  private readonly arrive = (module: Module): Module => {
    this.module.value = module
    return module
  }
}
