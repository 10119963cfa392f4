import { html, nothing, type PropertyValues } from 'lit'
import { property } from 'lit/decorators.js'
import { Store } from '../../src/default-store.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import { formatNamed } from '../../src/foundations/rdf/formats/format.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { ConfigSource } from '../../src/store/config/load.js'
import { SERVER_SETTINGS, type StoreSources } from '../../src/store/loader.js'
import type { HttpOptions } from '../../src/store/sources/http.js'
import { describeSources, sameSources, type SourceDescription, type Sources } from '../../src/store/sources/source.js'
import type { Workspace } from '../../src/store/workspace.js'
import { StoreElement } from '../base/store-element.js'
import { errorNotice, fetchFailureNotice, keptChangesNotice, warningsNotice } from '../ui/notices.js'

type Role = 'shapes' | 'data' | 'classes'
const ROLES: Role[] = ['shapes', 'data', 'classes']
const MENTIONS_SHAPES = /\b(NodeShape|targetClass)\b|(sh:|shacl#)(property|path)\b/

/**
 * An element that can be given sources, and then has a store of its own.
 *
 * @event rdf-warning - Something went wrong without stopping the element's own store. `detail.message` says what.
 * @csspart warnings - The list of what went wrong without stopping the store.
 */
export abstract class SourceElement extends StoreElement {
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

  private ownStore?: Store
  private loaded?: StoreSources & Record<Role, SourceDescription[]>
  private isOwning = false
  private sourceFault?: Error
  private reportedFaults = new Set<unknown>()
  private scripts?: MutationObserver

  /** The store that the element works on. Plugins are added to it with `store.use()`. */
  get store(): Store {
    return (this.hasSources(this.sources()) ? undefined : super.workspace?.store) ?? (this.ownStore ??= new Store())
  }

  protected override get workspace(): Workspace | undefined {
    return this.isOwning ? this.ownStore : super.workspace
  }

  /** Reads the sources again. Pending changes and open drafts are kept. */
  reload(): Promise<void> {
    return this.store.reload()
  }

  override connectedCallback(): void {
    super.connectedCallback()
    if (!this.givenWorkspace)
      (this.scripts ??= new MutationObserver(() => this.requestUpdate())).observe(this, { childList: true })
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.scripts?.disconnect()
  }

  protected sources(): StoreSources {
    const scripts = [...this.querySelectorAll<HTMLScriptElement>(':scope > script[type]')]
    const roleOf = ({ dataset, type, text }: HTMLScriptElement): string | undefined =>
      dataset.role ?? (formatNamed(type) && (MENTIONS_SHAPES.test(text) ? 'shapes' : 'data'))
    const inline = (role: string): SourceDescription[] =>
      scripts
        .filter(script => roleOf(script) === role)
        .map(({ text, type }) => ({ text, format: type, name: `the inline ${role}` }))
    const [shapes, data, classes] = ROLES.map(role => [this[role] ?? [], inline(role)] as Sources)
    return {
      shapes,
      data,
      classes,
      config: this.config || inline('config')[0]?.text,
      ignoreImports: this.ignoreImports,
      language: this.languages()[0],
    }
  }

  protected hasSources(sources: StoreSources): boolean {
    return !!sources.config || ROLES.some(role => [sources[role] ?? []].flat(3).length)
  }

  /** Called before the store loads other data than it has. */
  protected onOtherData(_store: Store): void {}

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.givenWorkspace) this.loadIfChanged()
    super.willUpdate(changed)
  }

  protected override render(): unknown {
    const store = this.isOwning ? this.ownStore : undefined
    const failure = this.failure
    const notices = store
      ? [
          failure && errorNotice(messageOf(failure)),
          fetchFailureNotice(store, this.locale),
          warningsNotice(store, this.locale),
          keptChangesNotice(store, this.locale),
        ]
      : nothing
    return html`${notices}${super.render()}`
  }

  protected override updated(changed: PropertyValues): void {
    const faults = this.isOwning
      ? [this.failure, fetcherOf(this.ownStore!)?.failure.value, ...this.ownStore!.warnings].filter(Boolean)
      : []
    for (const fault of faults.filter(each => !this.reportedFaults.has(each))) {
      queueMicrotask(() =>
        fault instanceof Error
          ? this.reportError(fault)
          : this.emit('rdf-warning', { message: fault }, { bubbles: true, composed: true }),
      )
    }
    this.reportedFaults = new Set(faults)
    super.updated(changed)
  }

  private get failure(): Error | undefined {
    const state = this.ownStore?.state.value
    return state?.status === 'failed' ? state.error : undefined
  }

  private loadIfChanged(): void {
    const given = this.sources()
    this.isOwning = this.hasSources(given)
    if (!this.isOwning) return
    const store = (this.ownStore ??= new Store())
    store.http.options = { headers: this.headers, fetch: this.fetch, timeout: this.timeout }
    let sources: NonNullable<typeof this.loaded>
    try {
      sources = {
        ...given,
        shapes: describeSources(given.shapes),
        data: describeSources(given.data),
        classes: describeSources(given.classes),
      }
    } catch (error) {
      this.loaded = undefined
      if (this.sourceFault?.message !== messageOf(error))
        store.state.value = { status: 'failed', error: (this.sourceFault = error as Error) }
      return
    }
    const { loaded } = this
    const isSame = (role: Role): boolean => sameSources(loaded![role], sources[role])
    const settings = [
      'config',
      'ignoreImports',
      'importProxy',
      'resolveImport',
      'provideInstances',
      ...SERVER_SETTINGS,
    ] as const
    if (loaded && ROLES.every(isSame) && settings.every(key => loaded[key] === sources[key])) return
    if (loaded && !isSame('data')) this.onOtherData(store)
    this.loaded = sources
    this.sourceFault = undefined
    // The failure is in the store's state, and is shown from there.
    store.load(sources).catch(() => undefined)
  }
}
