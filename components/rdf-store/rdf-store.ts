import { ContextProvider } from '@lit/context'
import { effect } from '@preact/signals-core'
import { css, html, type PropertyValues } from 'lit'
import { property } from 'lit/decorators.js'
import type { Store } from '../../src/default-store.js'
import { tokenOf } from '../../src/features/remote/state.js'
import type { SyncReport } from '../../src/features/sync/connector.js'
import type { Pipes } from '../../src/features/sync/pipes.js'
import type { Changeset } from '../../src/foundations/graph/changeset.js'
import type { Backend } from '../../src/store/backend.js'
import type { ConfigSource } from '../../src/store/config/opening.js'
import type { Conflict } from '../../src/store/conflict.js'
import type { HttpOptions } from '../../src/store/sources/http.js'
import type { Sources } from '../../src/store/sources/source.js'
import { StoreElement } from '../base/store-element.js'
import { SourcesController } from '../controllers/sources.js'
import { workspaceContext } from '../controllers/workspace.js'
import { errorNotice, loadingNotice } from '../ui/notices.js'
import { theme } from '../ui/theme.styles.js'
import { KeptEdits } from './kept-edits.js'
import { RunningPipes } from './running-pipes.js'

/**
 * Loads shapes, data and config, and provides one store to the elements inside it.
 *
 * @tag rdf-store
 * @slot - The elements that share the store, and inline sources in `<script>` tags.
 * @event pending-change - The pending changes have changed.
 * @csspart kept-changes - The offer to restore changes from an earlier visit.
 * @csspart loading - The progress of a long load.
 * @event rdf-warning - Something went wrong without stopping the element's own store. `detail.message` says what.
 * @csspart warnings - The list of what went wrong without stopping the store.
 *
 * @example
 * <rdf-store shapes="shapes.ttl" data="data.ttl">
 *   <shacl-form subject="ex:report"></shacl-form>
 * </rdf-store>
 */
export class RdfStore extends StoreElement {
  static override styles = [
    theme,
    css`
      /* The page's own content keeps the page's own text style. */
      :host {
        color: inherit;
        font: inherit;
        text-align: inherit;
      }
      .notice,
      .loading {
        color: var(--_text);
        font: var(--shacl-font-size, 0.9375rem) / 1.4 var(--shacl-font, system-ui, sans-serif);
      }
    `,
  ]

  /** The shapes: URLs separated by spaces. The property also takes RDF text, a File, an RDF/JS dataset, or a list of these. */
  @property() shapes?: Sources
  /** The data, given like the shapes. */
  @property() data?: Sources
  /** The class hierarchy and labels, given like the shapes. */
  @property() classes?: Sources
  /** The URL of a JSON or YAML config. The property also takes the config as an object. */
  @property() config?: ConfigSource | null
  /** Leaves `owl:imports` unfollowed. */
  @property({ type: Boolean, attribute: 'ignore-imports' }) ignoreImports = false
  /** Request headers by origin, such as `{ 'https://data.example.org': { Authorization: '…' } }`. No other origin gets them. */
  @property({ attribute: false }) headers?: HttpOptions['headers']
  /** Used for the store's requests in place of the global `fetch`. */
  @property({ attribute: false }) fetch?: HttpOptions['fetch']
  /** How long to wait for a server, in milliseconds. The default is 30,000. */
  @property({ type: Number }) timeout?: number
  /** The address of a server that holds the data. Records are fetched as they are needed, and `submit()` saves to it. */
  @property() endpoint?: string
  /** What that server speaks: `sparql`, which is the default, `linked-data`, `rest`, or a plugin's back end. */
  @property() protocol?: string
  /** Where SPARQL updates go, if not to `endpoint`. */
  @property({ attribute: 'update-endpoint' }) updateEndpoint?: string
  /** The named graph of the SPARQL endpoint that holds the data. Without it, all graphs are read. */
  @property() graph?: string
  /** What queries from the shapes may do, separated by spaces: run `updates`, and use `service` and `load` on local data. */
  @property() allow?: string
  /** The token for a REST service. */
  @property({ attribute: false }) token?: string
  /** Keeps pending changes, open drafts and synced records in the browser under this name, and offers them after a reload. */
  @property() persist?: string
  /** Where `submit()` sends the pending changes: a function that takes them, or a back end. */
  @property({ attribute: false }) backend?: Backend | Backend['submit']

  /** @internal */
  protected override readonly storeOwner: SourcesController = new SourcesController(this, {
    alwaysOwns: true,
    extend: sources => {
      const { endpoint, protocol, updateEndpoint, graph } = this
      return { ...sources, endpoint, protocol, update_endpoint: updateEndpoint, endpoint_graph: graph }
    },
  })
  private adopted?: RdfStore['backend']
  private shownReports: SyncReport[] = []
  private readonly runningPipes = new RunningPipes(this.store)
  private readonly keptEdits = new KeptEdits(this)

  constructor() {
    super()
    new ContextProvider(this, { context: workspaceContext, initialValue: this.store })
    const { edits } = this.store.graph
    effect(() => {
      const hasBeenEdited = edits.watch() > 0
      if (hasBeenEdited) queueMicrotask(() => this.emit('pending-change'))
    })
  }

  /** The store that the element works on. Plugins are added to it with `store.use()`. */
  get store(): Store {
    return this.storeOwner.store
  }

  /** Reads the sources again. Pending changes and open drafts are kept. */
  reload(): Promise<void> {
    return this.store.reload()
  }

  /** What was saved into the store since it was loaded or last submitted. */
  get pending(): Changeset {
    return this.store.pending
  }

  /** The places where a pending change has met someone else's. While there are any, `submit()` sends nothing. */
  get conflicts(): readonly Conflict[] {
    return this.store.conflicts
  }

  /**
   * All the data with the pending changes. The default format is Turtle.
   *
   * @example
   * const nQuads = element.serialize('application/n-quads')
   */
  serialize(format?: string): string {
    return this.store.serialize(format)
  }

  /**
   * Hands the pending changes to the back end. Rejects where that fails, and they stay pending.
   *
   * @example
   * await element.submit().catch(error => alert(error.message))
   */
  submit(): Promise<void> {
    this.adoptBackend()
    return this.store.submit()
  }

  /**
   * The pipes of the config, once the store has loaded. Rejects where it has none.
   *
   * @example
   * const pipes = await element.pipes()
   * await pipes.get('people').sync()
   */
  async pipes(): Promise<Pipes> {
    await this.whenLoaded()
    return this.runningPipes.opened.peek() ?? Promise.reject(new Error('The config declares no pipes'))
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    // An element that is only being moved is connected again by then.
    queueMicrotask(() => void this.settle())
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('backend')) this.adoptBackend()
    if (changed.has('allow')) this.store.allow = this.allow?.toLowerCase().match(/\w+/g) ?? []
    if (changed.has('token')) tokenOf(this.store).value = this.token
    super.willUpdate(changed)
  }

  protected override render(): unknown {
    return html`${super.render()}<slot></slot>`
  }

  protected override renderContent(): unknown {
    if (this.store.state.value.status === 'loading') return this.renderLoading()
    const { reports } = this.runningPipes
    if (this.querySelector('sync-status')) return undefined
    for (const { error } of reports.filter(each => !this.shownReports.includes(each)))
      if (error) queueMicrotask(() => this.reportError(error))
    this.shownReports = reports
    return reports.flatMap(({ error, warnings }) => error?.message ?? warnings).map(message => errorNotice(message))
  }

  protected override renderLoading(): unknown {
    return loadingNotice(this.store, this.locale)
  }

  protected override async settle(): Promise<void> {
    // Kept edits may be about synced records, so those come first.
    const isActive = (): boolean => this.isConnected && this.store.hasLoaded
    await this.runningPipes.update(isActive(), this.persist)
    await this.keptEdits.keepAs((isActive() && this.persist) || undefined)
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('persist')) void this.settle()
  }

  private adoptBackend(): void {
    const { backend } = this
    if (backend === this.adopted) return
    this.adopted = backend
    this.store.backend = typeof backend === 'function' ? { submit: backend } : backend
  }
}
