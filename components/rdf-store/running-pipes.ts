import { signal, untracked } from '@preact/signals-core'
import type { SyncReport } from '../../src/features/sync/connector.js'
import type { Pipes } from '../../src/features/sync/pipes.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { Store } from '../../src/store/store.js'

const running = new WeakMap<Store, RunningPipes>()

export const runningPipes = (store: Store): RunningPipes | undefined => running.get(store)

/** The pipes of an `<rdf-store>`'s config. They run while it is on the page, and their code is fetched only if there are any. */
export class RunningPipes {
  readonly opened = signal<Promise<Pipes> | undefined>(undefined)
  private readonly started = signal<Pipes | undefined>(undefined)
  private key?: string

  constructor(private readonly store: Store) {
    running.set(store, this)
  }

  /** The latest report of each pipe, unless that run was interrupted. */
  get reports(): SyncReport[] {
    const latest = [...(this.started.value ?? [])].flatMap(pipe => pipe.log[0] ?? [])
    return latest.filter(report => report.error?.name !== 'AbortError')
  }

  /** Resolves once the records that were kept are in the store. */
  async update(isActive: boolean, persist?: string): Promise<void> {
    const { store, opened } = this
    const { pipes: declared } = untracked(() => store.definitions.config)
    const key = isActive && declared ? JSON.stringify([declared, persist]) : undefined
    if (key !== this.key) this.restart(key, persist)
    await opened.peek()?.catch(() => undefined)
  }

  private restart(key?: string, persist?: string): void {
    const { store, opened } = this
    this.key = key
    this.started.value = undefined
    opened.peek()?.then(
      pipes => pipes.stop(),
      () => undefined,
    )
    const open = async (): Promise<Pipes> =>
      (await import('../../src/features/sync/pipes.js')).openPipes(store, { persist })
    const opening = key ? open() : undefined
    opened.value = opening
    opening?.then(
      pipes => {
        if (opening !== opened.peek()) return
        this.started.value = pipes
        pipes.start()
      },
      error => store.warn(messageOf(error)),
    )
  }
}
