import { batch, signal } from '@preact/signals-core'
import { invert, type Changeset } from '../foundations/graph/changeset.js'
import { Dataset } from '../foundations/graph/dataset.js'
import { asOneChange, SourceGraph } from '../foundations/graph/editable-graph.js'
import { Overlay } from '../foundations/graph/overlay.js'
import type { ChangedPlace } from '../foundations/graph/places.js'
import { describe } from '../foundations/graph/records.js'
import { Revision } from '../foundations/util/revision.js'
import { writeRdf } from '../foundations/rdf/formats/write.js'
import type { Prefixes } from '../foundations/rdf/iris.js'
import { WELL_KNOWN_PREFIXES } from '../foundations/rdf/namespaces.js'
import type { Quad, Term } from '../foundations/rdf/terms.js'
import type { Backend } from './backend.js'
import { draftMerging } from '../features/editing/news.js'
import { Http, type HttpOptions } from './sources/http.js'
import { Labels } from './definitions/labels.js'
import { Loader, type Contents, type StoreSources } from './loader.js'
import type { Conflict, OpenConflict } from '../features/changes/conflict.js'
import type { Persistence } from '../features/persistence/persistence.js'
import { Plugins, type Plugin } from './plugins.js'
import { hinting } from '../features/presentation/presentation.js'
import { Definitions } from './definitions/definitions.js'
import type { Config } from './config/config.js'
import type { Connection } from '../features/server/connecting.js'
import type { Fetcher } from '../features/server/fetcher.js'
import { DEFAULT_LIMITS, type Limits } from './sources/documents.js'

// Each report is a rendering, which takes its time from the load.
const PROGRESS_STEP_MS = 250

export type StoreState =
  | { status: 'idle' | 'ready' }
  | { status: 'loading'; name?: string; done?: number }
  | { status: 'failed'; error: Error }

/** A form's hold on the store, so that reloading can keep the blank nodes that it is working on. */
export interface OpenDraft {
  readonly graph: Overlay
  readonly subject: Term
  quads(): Quad[]
}

/** Shapes, data, prefixes and config, shared by the elements under one `<rdf-store>`. */
export class Store {
  /** @internal The data as its sources have it. */
  readonly source = new SourceGraph()
  /** @internal The data with the pending changes. */
  readonly graph = new Overlay(this.source).follow()
  /** @internal */
  readonly labels: Labels = new Labels(this, this.graph)
  /** @internal */
  readonly plugins: Plugins = new Plugins(this)
  /** @internal */
  readonly http: Http
  /** @internal */
  readonly state = signal<StoreState>({ status: 'idle' })
  /** @internal */
  readonly persistence = signal<Persistence | undefined>(undefined)
  /** @internal */
  readonly openDrafts = new Set<OpenDraft>()
  /** @internal The places where a pending edit has met someone else's change. */
  readonly openConflicts = signal<readonly OpenConflict[]>([])
  /** @internal The changes that were sent, and that the server has not been seen to have. */
  readonly doubts = signal<readonly ChangedPlace[]>([])
  /** @internal Advances when the data has been loaded anew. */
  readonly loads = new Revision()
  /** @internal The REST service's token. It is only ever in memory. */
  readonly token = signal<string | undefined>(undefined)
  /** What queries may do: run `updates` from the shapes, and use `service` and `load` on local data. */
  allow: readonly string[] = []
  /** @internal Each gives records that did not come from the files, and must outlive their reloading. */
  readonly recordKeepers = new Set<() => Term[]>()
  /** @internal The Hydra resource that the shapes came from. */
  apiUrl?: string
  private readonly givenBackend = signal<Backend | undefined>(undefined)
  private readonly connection = signal<Connection | undefined>(undefined)
  private readonly published = signal<Readonly<Record<string, Term>>>({})
  private readonly notices = signal<readonly string[]>([])
  private readonly currentDefinitions = signal(this.createDefinitions())
  private readonly loader = new Loader()
  private sources: StoreSources = {}
  private contents?: Contents
  private loading?: AbortController
  private latestLoad: Promise<void> = Promise.resolve()
  private submitting: Promise<unknown> = Promise.resolve()

  constructor(options: HttpOptions = {}) {
    this.http = new Http(options)
  }

  /** @internal */
  get store(): this {
    return this
  }

  /** @internal */
  get definitions(): Definitions {
    return this.currentDefinitions.value
  }

  /** @internal Whether there is something to show, even if a later load is running or has failed. */
  get hasLoaded(): boolean {
    return this.state.value.status === 'ready' || !!this.contents
  }

  /** @internal */
  get limits(): Limits {
    return this.contents?.limits ?? DEFAULT_LIMITS
  }

  /** @internal Present where records are fetched from a server as they are needed. */
  get fetcher(): Fetcher | undefined {
    return this.connection.value?.fetcher
  }

  /** Where the data lives. Beside an endpoint, the parts given here replace the endpoint's. */
  get backend(): Backend | undefined {
    const [given, connected] = [this.givenBackend.value, this.connection.value?.backend]
    return given && connected && given !== connected ? { ...connected, ...given } : (given ?? connected)
  }
  set backend(backend: Backend | undefined) {
    const previous = this.givenBackend.peek()
    this.givenBackend.value = backend
    // A failure is in the store's state.
    if (this.loading && backend?.describe !== previous?.describe) this.load(this.sources).catch(() => undefined)
  }

  get prefixes(): Prefixes {
    return this.definitions.prefixes
  }

  /** What was saved into the store since it was loaded or last submitted. */
  get pending(): Changeset {
    return this.graph.changes
  }

  /** The places where a pending change has met someone else's. While there are any, `submit()` sends nothing. */
  get conflicts(): readonly Conflict[] {
    return this.openConflicts.value
  }

  /** What went wrong without stopping the store: failed imports, unknown config keys, faulty templates. */
  get warnings(): readonly string[] {
    return this.notices.value
  }

  /** The variables that selects, tables and the application have published, for queries to use. */
  get variables(): Readonly<Record<string, Term>> {
    return this.published.value
  }

  /** Sets or clears a variable, and runs the queries again that use it. Each of `parts` is set as `name.part`. */
  setVariable(name: string, value: Term | undefined, parts: Record<string, Term | undefined> = {}): void {
    const known = this.published.peek()
    const own = Object.entries(parts).map(([part, term]) => [`${name}.${part}`, term] as const)
    const others = Object.entries(known).filter(([key]) => key !== name && !key.startsWith(`${name}.`))
    const entries = [...others, [name, value] as const, ...own].filter((entry): entry is [string, Term] => !!entry[1])
    const isSame =
      entries.length === Object.keys(known).length && entries.every(([key, term]) => term.equals(known[key]))
    if (!isSame) this.published.value = Object.fromEntries(entries)
  }

  /** Loads the sources that differ from the last call's. Pending changes are kept. */
  load(sources: StoreSources): Promise<void> {
    this.sources = sources
    return (this.latestLoad = this.run(false))
  }

  /** Reads all sources again. Pending changes and open drafts are kept. */
  reload(): Promise<void> {
    return (this.latestLoad = this.run(true))
  }

  /** Adds editors, transforms and other parts to this store alone. */
  use(plugin: Plugin): this {
    batch(() => {
      this.plugins.add(plugin)
      if (plugin.transforms || plugin.vocabularies || plugin.requires)
        this.currentDefinitions.value = this.createDefinitions()
    })
    return this
  }

  /** The term for an IRI or a CURIE. Throws where the text is neither. */
  term(text: string): Term {
    return this.definitions.resolve(text)
  }

  /** The quads of the data that match, pending changes included. */
  match(subject?: Term | null, predicate?: Term | null, object?: Term | null, graph?: Term | null): Quad[] {
    return this.graph.quads(subject, predicate, object, graph)
  }

  /** All triples of a record and of its nested nodes. They are fetched first where they are on a server. */
  async describe(record: Term): Promise<Quad[]> {
    await this.fetcher?.load([record])
    return describe(this.graph, [record])
  }

  /** Adds changes to the pending ones. */
  edit(changes: Changeset): void {
    this.graph.apply(changes)
  }

  /** Takes back some pending changes, or all. */
  discard(changes: Changeset = this.pending): void {
    this.graph.apply(invert(changes))
  }

  serialize(format?: string): string {
    return writeRdf(this.graph.quads(), format, this.prefixes)
  }

  /** Hands the pending changes to the back end. What it does not confirm, and what is edited meanwhile, stays pending. */
  submit(): Promise<void> {
    const { backend } = this
    const run = async (): Promise<void> => {
      if (!backend?.submit)
        throw new Error(
          'There is nowhere to submit to. Give the store an endpoint, or a backend with a submit function',
        )
      await (await import('../features/server/submitting.js')).submitPending(this, backend)
    }
    return (this.submitting = this.submitting.then(run, run))
  }

  /** Faults in the shapes, for their author. */
  async diagnostics(): Promise<string[]> {
    const { diagnoseShapes } = await import('../shacl/validation/diagnostics.js')
    return diagnoseShapes(this.definitions.shapes, this.prefixes).map(fault => fault.message)
  }

  /** @internal Each message is kept once. It may be called while rendering, so the state changes later. */
  warn(message: string): void {
    queueMicrotask(() => {
      if (!this.notices.value.includes(message)) this.notices.value = [...this.notices.value, message]
    })
  }

  private async run(fresh: boolean): Promise<void> {
    this.loading?.abort()
    const { signal } = (this.loading = new AbortController())
    this.state.value = { status: 'loading' }
    let reportedAt = performance.now()
    const onProgress = (name: string, done?: number): void => {
      if (signal.aborted || this.state.peek().status !== 'loading' || performance.now() - reportedAt < PROGRESS_STEP_MS)
        return
      reportedAt = performance.now()
      this.state.value = { status: 'loading', name, done }
    }
    const connect = async (config: Config, needsShapes: boolean): Promise<Connection | undefined> => {
      const [given, known] = [this.givenBackend.peek(), this.connection.peek()]
      if (!config.endpoint && !config.protocol && !config.use_service && !given?.describe) return undefined
      return (await import('../features/server/connecting.js')).connect(this, config, {
        given,
        known,
        needsShapes,
        fresh,
        signal,
      })
    }
    try {
      const contents = await this.loader.load(this.sources, { http: this.http, signal, fresh, onProgress }, connect)
      const { dataset } = contents.data
      const fetcher = contents.connection?.fetcher
      const reloading =
        this.contents && dataset !== this.contents.data.dataset && (await import('../features/changes/reloading.js'))
      if (reloading) await draftMerging.load()
      const [hintCheck] = contents.config.hints
        ? await Promise.all([import('../features/presentation/check-hints.js'), hinting.load()])
        : []
      if (fresh) await fetcher?.refresh()
      signal.throwIfAborted()
      const mergePending = reloading && reloading.prepareReplacing(this, dataset, fetcher?.records)
      const keepsDefinitions = fresh && reloading && reloading.hasSameDefinitions(this.contents!, contents)
      asOneChange(() => {
        this.adopt(contents, !!keepsDefinitions)
        if (mergePending) mergePending()
        if (hintCheck)
          this.notices.value = [
            ...new Set([...this.notices.value, ...hintCheck.checkConfiguredHints(this.definitions)]),
          ]
      })
    } catch (error) {
      // A load that was replaced ends with the one that replaced it.
      if (signal.aborted) return this.latestLoad
      this.state.value = { status: 'failed', error: error as Error }
      throw error
    }
  }

  private adopt(contents: Contents, keepsDefinitions: boolean): void {
    const { dataset } = contents.data
    const isNewData = dataset !== this.contents?.data.dataset
    this.contents = contents
    this.notices.value = [...new Set([...this.plugins.failures, ...contents.warnings])]
    if (!keepsDefinitions) this.currentDefinitions.value = this.createDefinitions()
    this.loads.advance()
    const { connection } = contents
    const [fetcher, previous] = [connection?.fetcher, this.connection.peek()?.fetcher]
    if (fetcher !== previous) previous?.stop()
    this.connection.value = connection
    this.source.onRead = fetcher && ((...pattern) => fetcher.notice(...pattern))
    if (isNewData) this.source.replace(dataset)
    fetcher?.take(connection!.preloaded.splice(0))
    fetcher?.serverRevision.advance()
    this.state.value = { status: 'ready' }
  }

  private createDefinitions(): Definitions {
    const { contents } = this
    return new Definitions({
      shapes: contents?.patchedShapes ?? contents?.shapes.dataset ?? new Dataset(),
      builtInTerms: contents?.builtInTerms,
      vocabularies: this.plugins.parts('vocabularies').reverse().flat(),
      classes: contents?.classes.dataset.size ? contents.classes.dataset : undefined,
      wizardShapes: contents?.wizardShapes.dataset,
      config: contents?.config ?? {},
      prefixes: contents?.prefixes ?? WELL_KNOWN_PREFIXES,
      transforms: this.plugins.parts('transforms').reverse().flat(),
      warn: message => this.warn(message),
    })
  }
}
