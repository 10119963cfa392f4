import { signal } from '@preact/signals-core'
import { Store } from '../../default-store.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { ACCEPT_RDF } from '../../foundations/rdf/formats/format.js'
import { cached } from '../../foundations/util/collections.js'
import type { Config } from '../../store/config/config.js'
import type { Contents, StoreSources } from '../../store/loader.js'
import { fetchText } from '../../store/sources/documents.js'
import type { SourceDescription } from '../../store/sources/source.js'
import type { Store as BareStore } from '../../store/store.js'
import type { Design } from './design.js'
import { impactOf, invalidRecords, type Impact, type InvalidRecords } from './impact.js'

/** What a try in the preview must not reach, and what is given to the store in another way. */
const LEFT_OUT = `endpoint update_endpoint protocol use_service shapes_url data_url class_url hints`.split(' ')

export interface PreviewOptions {
  showsHints: boolean
  ignoreImports?: boolean
}

/** A store that follows a design, for a real form to show it. What is typed there never reaches the page's own. */
export class PreviewStore {
  readonly store: Store
  readonly impact = signal<Impact | undefined>(undefined)
  /** Called just before the store takes them, with no key press in between. */
  onNewShapes?: (shapes: Graph) => void
  private readonly imports = new Map<string, Promise<string>>()
  private readonly fixed: StoreSources
  private readonly config: Config
  private shapes?: { revision: number; source: SourceDescription }
  private invalidBefore?: InvalidRecords
  private checking: Promise<unknown> = Promise.resolve()
  private turn = 0

  constructor(
    private readonly design: Design,
    origin: BareStore,
    { data, classes, config }: Contents,
    private readonly options: PreviewOptions,
  ) {
    this.store = new Store(origin.http.options).use({
      name: 'shacl-elements/preview',
      onLoad:
        async (_store, { next }) =>
        adopt => {
          this.onNewShapes?.(next.patchedShapes ?? next.shapes.dataset)
          adopt()
        },
    })
    this.config = Object.fromEntries(Object.entries(config).filter(([key]) => !LEFT_OUT.includes(key)))
    this.fixed = {
      data: { quads: data.dataset },
      classes: { quads: classes.dataset },
      ignoreImports: options.ignoreImports,
      resolveImport: url => (/^https?:/.test(url) ? cached(this.imports, url, () => this.fetchImport(url)) : undefined),
    }
  }

  /** Starts with the shapes as they were opened, to know which records were invalid before any edit. */
  async open(): Promise<void> {
    const { design, store } = this
    await this.load({ quads: design.published })
    if (store.source.size && !this.options.showsHints) this.invalidBefore = await invalidRecords(store)
    if (design.graph.hasChanges) await this.follow()
  }

  /** Resolves once the store has the design's present shapes and hints. */
  follow(): Promise<void> {
    const { graph } = this.design
    const revision = graph.revision.watch()
    if (this.shapes?.revision !== revision) this.shapes = { revision, source: { quads: graph.quads() } }
    return this.load(this.shapes.source)
  }

  /** One check runs at a time, and those that an edit has overtaken are left out. */
  checkRecords(language: string): Promise<unknown> {
    const turn = ++this.turn
    const { invalidBefore } = this
    const check = async (): Promise<void> => {
      if (turn !== this.turn || !invalidBefore) return
      const now = this.design.graph.hasChanges ? await invalidRecords(this.store, language) : invalidBefore
      if (turn === this.turn) this.impact.value = impactOf(invalidBefore, now)
    }
    this.checking = this.checking.then(check, check)
    return this.checking
  }

  private load(shapes: SourceDescription): Promise<void> {
    const { prefixes, hints } = this.design
    const config = { ...this.config, prefixes, ...(this.options.showsHints && { hints: hints.peek() }) }
    return this.store.load({ ...this.fixed, shapes, config })
  }

  private fetchImport(url: string): Promise<string> {
    const { http, limits } = this.store
    return fetchText(url, { http, limits, anonymous: true }, ACCEPT_RDF)
  }
}
