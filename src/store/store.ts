import { batch, signal } from '@preact/signals-core'
import { relocate, surroundings } from '../graph/blank-nodes.js'
import { compose, invert, isEmpty, touchedQuads, type Changeset } from '../graph/changeset.js'
import { Dataset } from '../graph/dataset.js'
import { SourceGraph } from '../graph/editable-graph.js'
import { Overlay } from '../graph/overlay.js'
import { renaming } from '../graph/records.js'
import { writeRdf } from '../rdf/formats/write.js'
import type { Prefixes } from '../rdf/iris.js'
import { WELL_KNOWN_PREFIXES } from '../rdf/namespaces.js'
import { blankNode, isBlank, type Quad, type Term } from '../rdf/terms.js'
import type { Backend } from './backend.js'
import { Http, type HttpOptions } from './http.js'
import { Labels } from './labels.js'
import { Loader, type Contents, type StoreSources } from './loader.js'
import type { Persistence } from './persistence/persistence.js'
import { Plugins, type Plugin } from './plugins.js'
import { Setup } from './setup.js'
import type { Workspace } from './workspace.js'

export type StoreState =
  | { status: 'idle' | 'ready' }
  | { status: 'loading'; name?: string; done?: number }
  | { status: 'failed'; error: Error }

/** A form's hold on the store, so that reloading can keep the blank nodes that it is working on. */
export interface OpenDraft {
  readonly graph: Overlay
  readonly subject: Term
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
  private readonly currentBackend = signal<Backend | undefined>(undefined)
  private readonly notices = signal<readonly string[]>([])
  private readonly currentSetup = signal(this.createSetup())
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
  get setup(): Setup {
    return this.currentSetup.value
  }

  /** @internal Whether there is something to show, even if a later load is running or has failed. */
  get hasLoaded(): boolean {
    return this.state.value.status === 'ready' || !!this.contents
  }

  /** Where `submit()` sends the pending changes. */
  get backend(): Backend | undefined {
    return this.currentBackend.value
  }
  set backend(backend: Backend | undefined) {
    this.currentBackend.value = backend
  }

  get prefixes(): Prefixes {
    return this.setup.prefixes
  }

  /** What was saved into the store since it was loaded or last submitted. */
  get pending(): Changeset {
    return this.graph.changes
  }

  /** What went wrong without stopping the store: failed imports, unknown config keys, faulty templates. */
  get warnings(): readonly string[] {
    return this.notices.value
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
      if (plugin.transforms || plugin.requires) this.currentSetup.value = this.createSetup()
    })
    return this
  }

  /** The quads of the data that match, pending changes included. */
  match(subject?: Term | null, predicate?: Term | null, object?: Term | null, graph?: Term | null): Quad[] {
    return this.graph.quads(subject, predicate, object, graph)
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
  submit(backend: Backend | undefined = this.backend): Promise<void> {
    const run = async (): Promise<void> => {
      if (!backend?.submit)
        throw new Error('There is nowhere to submit to. Give the store a backend with a submit function')
      const changes = this.pending
      if (isEmpty(changes)) return
      await backend.submit(changes, part => this.graph.commit(part))
      this.graph.commit(changes)
    }
    return (this.submitting = this.submitting.then(run, run))
  }

  /** Faults in the shapes, for their author. */
  async diagnostics(): Promise<string[]> {
    const { diagnoseShapes } = await import('../shapes/diagnostics.js')
    return diagnoseShapes(this.setup.shapes, this.prefixes).map(fault => fault.message)
  }

  /** @internal Each message is kept once. It may be called while rendering, so the state changes later. */
  warn(message: string): void {
    queueMicrotask(() => {
      if (!this.notices.value.includes(message)) this.notices.value = [...this.notices.value, message]
    })
  }

  /** @internal Says that a resource is on screen, so that a back end can fetch it. */
  want: (resource: Term) => void = () => undefined

  private async run(fresh: boolean): Promise<void> {
    this.loading?.abort()
    const { signal } = (this.loading = new AbortController())
    this.state.value = { status: 'loading' }
    const onProgress = (name: string, done?: number): void => {
      if (!signal.aborted && this.state.peek().status === 'loading')
        this.state.value = { status: 'loading', name, done }
    }
    try {
      const contents = await this.loader.load(this.sources, { http: this.http, signal, fresh, onProgress })
      signal.throwIfAborted()
      batch(() => this.adopt(contents))
    } catch (error) {
      // A load that was replaced ends with the one that replaced it.
      if (signal.aborted) return this.latestLoad
      this.state.value = { status: 'failed', error: error as Error }
      throw error
    }
  }

  private adopt(contents: Contents): void {
    const { dataset } = contents.data
    const isNewData = dataset !== this.contents?.data.dataset
    this.contents = contents
    this.notices.value = contents.warnings
    this.currentSetup.value = this.createSetup()
    if (isNewData) this.source.replace(this.withKnownBlankNodes(dataset))
    this.state.value = { status: 'ready' }
  }

  /** Gives the blank nodes that are being edited their old labels again, so that edits still apply to them. */
  private withKnownBlankNodes(dataset: Dataset): Dataset {
    const drafts = [...this.openDrafts]
    const edited = touchedQuads(compose(this.pending, ...drafts.map(draft => draft.graph.changes)))
    const nodes = [
      ...edited.flatMap(each => [each.subject, each.object]),
      ...drafts.map(draft => draft.subject),
    ].filter(isBlank)
    const known = new Dataset(
      surroundings(
        this.source,
        nodes.filter(node => !dataset.describes(node)),
      ),
    )
    for (const [label, node] of relocate(known, dataset)) {
      const { added, removed } = renaming(dataset, node, blankNode(label))
      for (const each of removed) dataset.delete(each)
      for (const each of added) dataset.add(each)
    }
    return dataset
  }

  private createSetup(): Setup {
    const { contents } = this
    return new Setup({
      shapes: contents?.shapes.dataset ?? new Dataset(),
      classes: contents?.classes.dataset.size ? contents.classes.dataset : undefined,
      wizardShapes: contents?.wizardShapes.dataset,
      config: contents?.config ?? {},
      prefixes: contents?.prefixes ?? WELL_KNOWN_PREFIXES,
      transforms: this.plugins.parts('transforms').reverse().flat(),
      warn: message => this.warn(message),
    })
  }
}
