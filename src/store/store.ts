import { batch, signal } from '@preact/signals-core'
import { invert, type Changeset } from '../foundations/graph/changeset.js'
import { Dataset } from '../foundations/graph/dataset.js'
import { asOneChange, SourceGraph } from '../foundations/graph/editable-graph.js'
import { Overlay } from '../foundations/graph/overlay.js'
import { describe, withAnnotations } from '../foundations/graph/records.js'
import { writeRdf } from '../foundations/rdf/formats/write.js'
import type { Prefixes } from '../foundations/rdf/iris.js'
import { WELL_KNOWN_PREFIXES } from '../foundations/rdf/namespaces.js'
import { distinct, termKey, type Quad, type Term } from '../foundations/rdf/terms.js'
import { Revision } from '../foundations/util/revision.js'
import type { Backend } from './backend.js'
import type { Conflict } from './conflict.js'
import { Definitions } from './definitions/definitions.js'
import { Labels } from './definitions/labels.js'
import type { AroundAdopting, Connection } from './hooks.js'
import { Loader, type Contents, type StoreSources } from './loader.js'
import { Plugins, type Plugin } from './plugins.js'
import { DEFAULT_LIMITS, type Limits } from './sources/documents.js'
import { Http, type HttpOptions } from './sources/http.js'

// Each report is a rendering, which takes its time from the load.
const PROGRESS_STEP_MS = 250

export type StoreState =
  | { status: 'idle' | 'ready' }
  | { status: 'loading'; name?: string; done?: number }
  | { status: 'failed'; error: Error }

/** Shapes, data, prefixes and config. It knows no feature: each keeps its own state, and attaches by `hooks.ts`. */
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
  /** @internal Advances when the data has been loaded anew. */
  readonly loads = new Revision()
  /** What queries may do: run `updates` from the shapes, and use `service` and `load` on local data. */
  allow: readonly string[] = []
  /** @internal */
  readonly connection = signal<Connection | undefined>(undefined)
  /** @internal All the values of each variable. */
  readonly variableLists = signal<ReadonlyMap<string, Term[]>>(new Map())
  /** @internal What was last loaded, part by part. */
  contents?: Contents
  private readonly givenBackend = signal<Backend | undefined>(undefined)
  private readonly published = signal<Readonly<Record<string, Term>>>({})
  private readonly notices = signal<readonly string[]>([])
  private readonly currentDefinitions = signal(this.createDefinitions())
  private readonly loader = new Loader()
  private sources: StoreSources = {}
  /** Those from before the running load, which drops them. */
  private olderNotices: readonly string[] = []
  private loading?: AbortController
  private latestLoad: Promise<void> = Promise.resolve()
  private submitting: Promise<void> = Promise.resolve()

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

  /** Namespaces by prefix: those of the loaded files and the config, and the built-in ones. */
  get prefixes(): Prefixes {
    return this.definitions.prefixes
  }

  /** What was saved into the store since it was loaded or last submitted. */
  get pending(): Changeset {
    return this.graph.changes
  }

  /** The places where a pending change has met someone else's. While there are any, `submit()` sends nothing. */
  get conflicts(): readonly Conflict[] {
    return this.plugins.part('conflicts')?.(this) ?? []
  }

  /** What went wrong without stopping the store: failed imports, unknown config keys, faulty templates. */
  get warnings(): readonly string[] {
    return this.notices.value
  }

  /** The variables that selects, tables and the application have published, for queries to use. */
  get variables(): Readonly<Record<string, Term>> {
    return this.published.value
  }

  /**
   * Sets or clears a variable, and runs the queries again that use it. Each of `parts` is set as `name.part`.
   * Of several values, `name` is the first, and a query has them all as `name.all`.
   *
   * @example
   * store.setVariable('chosen', store.term('ex:report'))
   * store.variables.chosen.value // 'https://example.org/report'
   */
  setVariable(name: string, given: Term | Term[] | undefined, parts: Record<string, Term | undefined> = {}): void {
    const all = [given ?? []].flat()
    const [value] = all
    const lists = this.variableLists.peek()
    const hasSameList = String(lists.get(name)?.map(termKey) ?? '') === String(all.map(termKey))
    const known = this.published.peek()
    const own = Object.entries(parts).map(([part, term]) => [`${name}.${part}`, term] as const)
    const others = Object.entries(known).filter(([key]) => key !== name && !key.startsWith(`${name}.`))
    const entries = [...others, [name, value] as const, ...own].filter((entry): entry is [string, Term] => !!entry[1])
    const isSame =
      entries.length === Object.keys(known).length && entries.every(([key, term]) => term.equals(known[key]))
    batch(() => {
      if (!hasSameList) this.variableLists.value = new Map(lists).set(name, all)
      if (!isSame) this.published.value = Object.fromEntries(entries)
    })
  }

  /**
   * Loads the sources that differ from the last call's. Pending changes are kept.
   *
   * @example
   * await store.load({ shapes: 'https://example.org/shapes.ttl', data: 'https://example.org/data.ttl' })
   */
  load(sources: StoreSources): Promise<void> {
    this.sources = sources
    this.latestLoad = this.run(false)
    return this.latestLoad
  }

  /**
   * Reads all sources again. Pending changes and open drafts are kept.
   *
   * @example
   * await store.reload()
   */
  reload(): Promise<void> {
    this.latestLoad = this.run(true)
    return this.latestLoad
  }

  /**
   * Adds editors, transforms and other parts to this store alone.
   *
   * @example
   * store.use({ name: 'wording', translations: { en: { save: 'Keep' } } })
   */
  use(plugin: Plugin): this {
    batch(() => {
      this.plugins.add(plugin)
      if (plugin.transforms || plugin.vocabularies || plugin.requires)
        this.currentDefinitions.value = this.createDefinitions()
    })
    return this
  }

  /**
   * The term for an IRI or a CURIE. Throws where the text is neither.
   *
   * @example
   * store.term('rdfs:label').value // 'http://www.w3.org/2000/01/rdf-schema#label'
   */
  term(text: string): Term {
    return this.definitions.resolve(text)
  }

  /**
   * The quads of the data that match, pending changes included.
   *
   * @example
   * const labels = store.match(store.term('ex:report'), store.term('rdfs:label')).map(quad => quad.object.value)
   */
  match(subject?: Term | null, predicate?: Term | null, object?: Term | null, graph?: Term | null): Quad[] {
    return this.graph.quads(subject, predicate, object, graph)
  }

  /**
   * All triples of a record, of its nested nodes and of its annotations. They are fetched first where they are on a server.
   *
   * @example
   * const quads = await store.describe(store.term('ex:report'))
   */
  async describe(record: Term): Promise<Quad[]> {
    await this.connection.value?.load([record])
    return distinct(withAnnotations(this.graph, describe(this.graph, [record])))
  }

  /**
   * Adds changes to the pending ones.
   *
   * @example
   * store.edit({ added: fillTurtle('ex:report rdfs:label "Peat" .', { prefixes: store.prefixes }), removed: [] })
   */
  edit(changes: Changeset): void {
    this.graph.apply(changes)
  }

  /**
   * Takes back some pending changes, or all.
   *
   * @example
   * store.discard({ added: [], removed: store.pending.removed }) // Only the removals
   * store.discard()
   */
  discard(changes: Changeset = this.pending): void {
    this.graph.apply(invert(changes))
  }

  /**
   * The data as text, pending changes included. The default format is Turtle.
   *
   * @example
   * const jsonLd = store.serialize('application/ld+json')
   */
  serialize(format?: string): string {
    return writeRdf(this.graph.quads(), format, this.prefixes)
  }

  /**
   * Hands the pending changes to the back end. What it does not confirm, and what is edited meanwhile, stays pending.
   *
   * @example
   * store.backend = { submit: changes => console.log(changes) }
   * await store.submit()
   * store.pending.added.length // 0
   */
  submit(): Promise<void> {
    const { backend } = this
    const run = async (): Promise<void> => {
      if (!backend?.submit)
        throw new Error(
          'There is nowhere to submit to. Give the store an endpoint, or a backend with a submit function',
        )
      await this.plugins.part('submit')?.(this, backend)
    }
    this.submitting = this.submitting.then(run, run)
    return this.submitting
  }

  /**
   * Faults in the shapes, for their author.
   *
   * @example
   * for (const fault of await store.diagnostics()) console.warn(fault)
   */
  async diagnostics(): Promise<string[]> {
    const { diagnoseShapes } = await import('../shacl/validation/diagnostics.js')
    return diagnoseShapes(this.definitions.shapes, this.prefixes).map(fault => fault.message)
  }

  /** @internal */
  listedName(address: Term, languages: readonly string[], isShown?: boolean, label?: string): string | undefined {
    return this.plugins.part('listedName')?.(this, address, languages, isShown, label)
  }

  /** @internal Resolves once the latest load has ended, and rejects if that has failed. */
  loaded(): Promise<void> {
    return this.latestLoad
  }

  /** @internal Each message is kept once. It may be called while rendering, so the state changes later. */
  warn(message: string): void {
    queueMicrotask(() => this.warnAtOnce([message]))
  }

  /** @internal */
  warnAtOnce(messages: string[]): void {
    const known = this.notices.peek()
    const all = new Set([...known, ...messages])
    if (all.size > known.length) this.notices.value = [...all]
  }

  private async run(fresh: boolean): Promise<void> {
    this.loading?.abort()
    this.loading = new AbortController()
    const { signal } = this.loading
    this.state.value = { status: 'loading' }
    this.olderNotices = this.notices.peek()
    try {
      const next = await this.loadContents(fresh, signal)
      const previous = this.contents
      const wrappers: (AroundAdopting | undefined)[] = []
      for (const onLoad of this.plugins.parts('onLoad').reverse())
        wrappers.push(await onLoad(this, { previous, next, fresh }))
      const isAsBefore = fresh && !!previous && (await import('./unchanged.js')).hasSameDefinitions(previous, next)
      signal.throwIfAborted()
      const adopt = (): void => {
        if (!wrappers.length) return this.adopt(next, isAsBefore)
        const around = wrappers.shift()
        return around ? around(adopt) : adopt()
      }
      asOneChange(adopt)
    } catch (error) {
      // A load that was replaced ends with the one that replaced it.
      if (signal.aborted) return this.latestLoad
      this.state.value = { status: 'failed', error: error as Error }
      throw error
    }
  }

  private loadContents(fresh: boolean, signal: AbortSignal): Promise<Contents> {
    const { plugins } = this
    let reportedAt = performance.now()
    const onProgress = (name: string, done?: number): void => {
      const isLoading = !signal.aborted && this.state.peek().status === 'loading'
      if (!isLoading || performance.now() - reportedAt < PROGRESS_STEP_MS) return
      reportedAt = performance.now()
      this.state.value = { status: 'loading', name, done }
    }
    return this.loader.load(
      this.sources,
      { http: this.http, signal, fresh, onProgress },
      {
        connect: (config, needsShapes) =>
          plugins.part('connect')?.(this, config, { given: this.givenBackend.peek(), needsShapes, fresh, signal }),
        onShapes: shapes => Promise.all(plugins.parts('onShapes').map(onShapes => onShapes(shapes))),
      },
    )
  }

  private adopt(contents: Contents, keepsDefinitions: boolean): void {
    const { dataset } = contents.data
    const isNewData = dataset !== this.contents?.data.dataset
    this.contents = contents
    const ofThisLoad = this.notices.peek().filter(notice => !this.olderNotices.includes(notice))
    this.notices.value = [...new Set([...this.plugins.failures, ...contents.warnings, ...ofThisLoad])]
    if (!keepsDefinitions) this.currentDefinitions.value = this.createDefinitions()
    this.loads.advance()
    this.connection.value = contents.connection
    if (isNewData) this.source.replace(dataset)
    this.state.value = { status: 'ready' }
  }

  private createDefinitions(): Definitions {
    const { contents } = this
    return new Definitions({
      shapes: contents?.patchedShapes ?? contents?.shapes.dataset ?? new Dataset(),
      imported: contents?.shapes.imported,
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
