import { adoptStyles, type CSSResult, type LitElement, type ReactiveController } from 'lit'
import { moreEnglish } from '../../src/foundations/i18n/locale.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from './host.js'
import { STILL_LOADING, type Wait } from './readiness.js'

/** What an element shows and does. It renders again when a signal that it read changes. */
export interface View {
  styles: CSSResult[]
  /** Opens records and starts loads, so that `render` only reads. An error is shown in place of the content. */
  prepare?(workspace: Workspace): Wait | void
  render(workspace: Workspace): unknown
  /** What else must be done before the element is ready. */
  settle?(): Promise<unknown> | undefined
  connect?(): void
  disconnect?(): void
}

/** Fetches an element's view on first use. Its properties are there at once, and the first script stays small. */
export class ViewController<V extends View = View> implements ReactiveController {
  current?: V
  private failure?: unknown
  private loading?: Promise<void>

  constructor(
    private readonly host: Host,
    private readonly create: () => Promise<V>,
  ) {
    host.addController(this)
  }

  hostConnected(): void {
    this.current?.connect?.()
    this.loading ??= this.load()
  }

  hostDisconnected(): void {
    this.current?.disconnect?.()
  }

  prepare(workspace: Workspace): Wait | void {
    if (this.failure) throw this.failure
    return this.current ? this.current.prepare?.(workspace) : STILL_LOADING
  }

  private async load(): Promise<void> {
    const { host } = this
    try {
      const [view] = await Promise.all([this.create(), moreEnglish.load()])
      const { elementStyles } = host.constructor as typeof LitElement
      adoptStyles(host.renderRoot as ShadowRoot, [...elementStyles, ...view.styles])
      this.current = view
      if (host.isConnected) view.connect?.()
    } catch (error) {
      this.failure = error
    }
    host.requestUpdate()
  }
}
