import { signal } from '@preact/signals-core'
import type { Graph } from '../../foundations/graph/graph.js'
import { skos } from '../../foundations/rdf/namespaces.js'
import { isLiteral, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { messageOf } from '../../foundations/util/errors.js'
import { slot } from '../../foundations/util/slot.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import { loadSources } from '../../store/sources/load.js'
import type { Store } from '../../store/store.js'

/** A SKOS file that a hint names. It is read when first needed, and is no part of the data or the shapes. */
export class VocabularyFile {
  private readonly loaded = signal<Graph | undefined>(undefined)
  private loading?: Promise<Graph>
  private wasAsked = false

  constructor(
    private readonly store: Store,
    private readonly url: string,
  ) {}

  /** Whoever asks while rendering runs again when it arrives. */
  get graph(): Graph | undefined {
    return this.loaded.value
  }

  /** After a failure, the next call tries again. */
  load(): Promise<Graph> {
    const { http, limits } = this.store
    const read = async (): Promise<Graph> => {
      try {
        this.loaded.value = (await loadSources([{ url: this.url }], { http, limits })).dataset
        return this.loaded.value
      } catch (error) {
        this.loading = undefined
        throw error
      }
    }
    this.loading ??= read()
    return this.loading
  }

  /** For names on the screen, which try only once. */
  fetch(): void {
    if (!this.wasAsked) this.load().catch(error => this.store.warn(messageOf(error)))
    this.wasAsked = true
  }

  /** The label of a concept, or of the one that has a text as its notation. */
  nameOf(value: Term, languages: readonly string[]): string | undefined {
    const { graph } = this
    if (!graph) return undefined
    const concept = isLiteral(value) ? this.conceptsByText(graph).get(value.value) : value
    return concept && graph.describes(concept)
      ? this.store.labels.compute(graph, concept, 'label', languages)
      : undefined
  }

  private byText?: Map<string, Term>

  private conceptsByText(graph: Graph): Map<string, Term> {
    this.byText ??= new Map([
      ...graph.quads(null, skos.prefLabel).map(({ subject }) => [subject.value, subject] as const),
      ...graph.quads(null, skos.notation).map(({ subject, object }) => [object.value, subject] as const),
    ])
    return this.byText
  }
}

// By definitions, so that a reload with other shapes or another config reads the files again.
const filesOf = slot((_definitions: Definitions) => new Map<string, VocabularyFile>())

export const vocabularyAt = (store: Store, url: string): VocabularyFile =>
  cached(filesOf(store.definitions), url, () => new VocabularyFile(store, url))
