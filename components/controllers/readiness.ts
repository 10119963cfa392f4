// A page may hand over sources a moment after inserting an element, so their absence is not an error at once.
import type { ReactiveController } from 'lit'
import { fetcherOf } from '../../src/features/server/plugin.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import { partFailure } from '../../src/foundations/util/lazy-part.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from './host.js'

const PATIENCE_MS = 1500

/** Why an element has nothing to show yet. */
export interface Wait {
  /** What the page has not given. It becomes an error if it stays missing. */
  missing?: string
}

/** Something is on its way. Whatever brings it must cause an update. */
export const STILL_LOADING: Wait = {}

export const notGivenYet = (missing: string): Wait => ({ missing })

/** For a `LazyPart` that has not arrived. Throws where it cannot. */
export function waitForPart(): Wait {
  if (partFailure.value) throw partFailure.value
  return STILL_LOADING
}

export interface Steps {
  prepare(workspace: Workspace): Wait | void
  settle(): Promise<unknown> | undefined
}

/** Decides before each rendering what an element can show, and runs the `loading`, `ready` and `rdf-error` protocol. */
export class ReadinessController implements ReactiveController {
  status: 'loading' | 'ready' | 'failed' = 'loading'
  /** Content stays on screen while the store loads again, and after that has failed. */
  hasContent = false
  /** Missing where it was the store that failed, since that says so itself. */
  error?: unknown
  private reported?: string
  private patience?: ReturnType<typeof setTimeout>
  private isImpatient = false
  private turn = 0
  private readonly waiting: (() => void)[] = []

  constructor(
    private readonly host: Host,
    private readonly steps: Steps,
  ) {
    host.addController(this)
  }

  hostConnected(): void {
    this.host.toggleAttribute('loading', true)
  }

  hostDisconnected(): void {
    clearTimeout(this.patience)
    this.patience = undefined
  }

  hostUpdate(): void {
    const { host } = this
    const { workspace } = host
    this.hasContent = false
    this.error = undefined
    // A form gives its draft to the elements in it only once it has opened a record.
    if (!workspace && host.parentElement?.closest('shacl-form[loading]')) return this.wait(STILL_LOADING)
    if (!workspace) {
      const orElse = 'data' in host ? ', or give it sources' : ''
      return this.wait(
        notGivenYet(`<${host.localName}> has nothing to work with. Put it inside an <rdf-store>${orElse}`),
      )
    }
    const { status } = workspace.store.state.value
    this.status = status === 'idle' ? 'loading' : status
    if (!workspace.store.hasLoaded) return
    try {
      const wait = this.steps.prepare(workspace)
      if (wait) this.wait(wait)
      else this.hasContent = true
    } catch (error) {
      this.fail(error)
    }
  }

  hostUpdated(): void {
    const { host, error, status } = this
    const message = error ? messageOf(error) : undefined
    if (message && message !== this.reported) queueMicrotask(() => host.reportError(error))
    this.reported = message
    if (status === 'loading') this.restart()
    else if (host.hasAttribute('loading')) void this.finish(status === 'ready')
  }

  fail(error: unknown): void {
    const store = this.host.workspace?.store
    // The store shows a failed fetch itself, with a way to try again.
    const isFailedFetch = !!store && error === fetcherOf(store)?.failure.peek()
    const mayPass = !isFailedFetch && store?.state.value.status === 'loading'
    this.hasContent = false
    this.status = mayPass ? 'loading' : 'failed'
    this.error = mayPass || isFailedFetch ? undefined : error
  }

  /** The element is loading again, and will say when it is ready. */
  restart(): void {
    this.turn++
    this.host.toggleAttribute('loading', true)
  }

  /** Resolves when the element is ready or has failed. */
  async ended(): Promise<void> {
    const { host } = this
    if (host.isConnected) await host.updateComplete
    if (host.hasAttribute('loading')) await new Promise<void>(resolve => this.waiting.push(resolve))
  }

  private wait({ missing }: Wait): void {
    if (missing && this.isImpatient) return this.fail(new Error(missing))
    this.status = 'loading'
    if (!missing || !this.host.isConnected) return
    this.patience ??= setTimeout(() => {
      this.isImpatient = true
      this.host.requestUpdate()
    }, PATIENCE_MS)
  }

  private async finish(succeeded: boolean): Promise<void> {
    const { host } = this
    const { locale, workspace } = host
    const turn = ++this.turn
    await Promise.allSettled(
      succeeded ? [locale.loaded, workspace?.store.definitions.known.load(locale.tag), this.steps.settle()] : [],
    )
    if (turn !== this.turn || !host.isConnected) return
    host.removeAttribute('loading')
    for (const resume of this.waiting.splice(0)) resume()
    if (succeeded) host.emit('ready')
  }
}
