import { nothing, type ReactiveController } from 'lit'
import { Store } from '../../src/default-store.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import { formatNamed } from '../../src/foundations/rdf/formats/format.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import { SERVER_SETTINGS, type StoreSources } from '../../src/store/loader.js'
import type { HttpOptions } from '../../src/store/sources/http.js'
import { describeSources, sameSources, type SourceDescription, type Sources } from '../../src/store/sources/source.js'
import { errorNotice, fetchFailureNotice, keptChangesNotice, warningsNotice } from '../ui/notices.js'
import type { Host, StoreOwner } from './host.js'

type Role = 'shapes' | 'data' | 'classes'
type DescribedSources = StoreSources & Record<Role, SourceDescription[]>

const ROLES: Role[] = ['shapes', 'data', 'classes']
const SETTINGS = [
  'config',
  'ignoreImports',
  'importProxy',
  'resolveImport',
  'provideInstances',
  ...SERVER_SETTINGS,
] as const
const MENTIONS_SHAPES = /\b(NodeShape|targetClass)\b|(sh:|shacl#)(property|path)\b/

export type SourceHost = Host & Pick<StoreSources, Role | 'config' | 'ignoreImports'> & HttpOptions

export interface SourceOptions {
  /** Adds what the element's other attributes say. */
  extend?(sources: StoreSources): StoreSources
  /** The element has a store of its own even without sources. */
  alwaysOwns?: boolean
  /** Called before the store loads other data than it has. */
  onOtherData?(store: Store): void
}

function roleOf({ dataset, type, text }: HTMLScriptElement): string | undefined {
  return dataset.role ?? (formatNamed(type) && (MENTIONS_SHAPES.test(text) ? 'shapes' : 'data'))
}

/** Gives an element a store of its own once it has sources, and loads them whenever they change. */
export class SourcesController implements ReactiveController, StoreOwner {
  current?: Store
  private own?: Store
  private loaded?: DescribedSources
  private sourceFault?: string
  private reportedFaults = new Set<unknown>()
  private scripts?: MutationObserver

  constructor(
    private readonly host: SourceHost,
    private readonly options: SourceOptions = {},
  ) {
    host.addController(this)
  }

  /** The store that the element works on, or will once it has updated. */
  get store(): Store {
    const outer = this.hasAny(this.read()) ? undefined : this.host.outerWorkspace
    return (outer?.store as Store | undefined) ?? this.ownStore
  }

  hostConnected(): void {
    const { host } = this
    if (host.givenWorkspace) return
    this.scripts ??= new MutationObserver(() => host.requestUpdate())
    this.scripts.observe(host, { childList: true })
  }

  hostDisconnected(): void {
    this.scripts?.disconnect()
  }

  hostUpdated(): void {
    const { host, current: store } = this
    const faults = store ? [this.failure, fetcherOf(store)?.failure.value, ...store.warnings] : []
    const report = (fault: unknown): unknown =>
      fault instanceof Error
        ? host.reportError(fault)
        : host.emit('rdf-warning', { message: fault }, { bubbles: true, composed: true })
    for (const fault of faults) if (fault && !this.reportedFaults.has(fault)) queueMicrotask(() => report(fault))
    this.reportedFaults = new Set(faults)
  }

  refresh(): void {
    const { givenWorkspace, headers, fetch, timeout } = this.host
    if (givenWorkspace) return
    const given = this.read()
    this.current = this.hasAny(given) ? this.ownStore : undefined
    const store = this.current
    if (!store) return
    store.http.options = { headers, fetch, timeout }
    try {
      const [shapes, data, classes] = ROLES.map(role => describeSources(given[role]))
      this.loadIfChanged(store, { ...given, shapes, data, classes })
    } catch (error) {
      this.loaded = undefined
      if (this.sourceFault !== messageOf(error)) store.state.value = { status: 'failed', error: error as Error }
      this.sourceFault = messageOf(error)
    }
  }

  renderNotices(): unknown {
    const { current: store, failure } = this
    const { locale } = this.host
    if (!store) return nothing
    return [
      failure && errorNotice(messageOf(failure)),
      fetchFailureNotice(store, locale),
      warningsNotice(store, locale),
      keptChangesNotice(store, locale),
    ]
  }

  private get ownStore(): Store {
    return (this.own ??= new Store())
  }

  private get failure(): Error | undefined {
    const state = this.current?.state.value
    return state?.status === 'failed' ? state.error : undefined
  }

  /** The sources in the element's attributes and properties, and in the `<script>` tags inside it. */
  private read(): StoreSources {
    const { host } = this
    const scripts = [...host.querySelectorAll<HTMLScriptElement>(':scope > script[type]')]
    const inline = (role: string): SourceDescription[] =>
      scripts
        .filter(script => roleOf(script) === role)
        .map(({ text, type }) => ({ text, format: type, name: `the inline ${role}` }))
    const [shapes, data, classes] = ROLES.map(role => [host[role] ?? [], inline(role)] as Sources)
    const config = host.config || inline('config')[0]?.text
    const sources = { shapes, data, classes, config, ignoreImports: host.ignoreImports, language: host.languages()[0] }
    return this.options.extend?.(sources) ?? sources
  }

  private hasAny(sources: StoreSources): boolean {
    return this.options.alwaysOwns || !!sources.config || ROLES.some(role => [sources[role] ?? []].flat(3).length)
  }

  private loadIfChanged(store: Store, sources: DescribedSources): void {
    const { loaded } = this
    if (loaded) {
      const isSame = (role: Role): boolean => sameSources(loaded[role], sources[role])
      if (ROLES.every(isSame) && SETTINGS.every(key => loaded[key] === sources[key])) return
      if (!isSame('data')) this.options.onOtherData?.(store)
    }
    this.loaded = sources
    this.sourceFault = undefined
    // The failure is in the store's state, and is shown from there.
    store.load(sources).catch(() => undefined)
  }
}
