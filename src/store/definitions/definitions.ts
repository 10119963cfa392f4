import type { Dataset } from '../../foundations/graph/dataset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { expandCurie, resolveResource, type Prefixes } from '../../foundations/rdf/iris.js'
import type { Term } from '../../foundations/rdf/terms.js'
import { templating } from '../../foundations/templates/part.js'
import type { TemplateScope } from '../../foundations/templates/scope.js'
import type { Transform } from '../../foundations/templates/transforms.js'
import { cached } from '../../foundations/util/collections.js'
import { messageOf } from '../../foundations/util/errors.js'
import { KnownTerms, type BuiltInTerms } from '../../shacl/known-terms/known-terms.js'
import type { Vocabulary } from '../../shacl/known-terms/vocabulary.js'
import { Models } from '../../shacl/model/models.js'
import { ShapesGraph } from '../../shacl/shapes/shapes-graph.js'
import type { Config } from '../config/config.js'
import type { Loaded } from '../sources/load.js'

export interface DefinitionParts {
  shapes: Dataset
  imported?: Loaded['imported']
  classes?: Graph
  wizardShapes?: Graph
  config: Config
  prefixes: Prefixes
  transforms: Transform[]
  builtInTerms?: BuiltInTerms
  /** Those of the plugins, the latest last. */
  vocabularies: Vocabulary[]
  warn(message: string): void
}

/** All that a store knows besides its data. It never changes: loading makes a new one. */
export class Definitions {
  readonly config: Config
  readonly prefixes: Prefixes
  readonly shapes: ShapesGraph
  readonly known: KnownTerms
  readonly models: Models
  private ownScope?: TemplateScope
  private readonly resolvedKeys = new WeakMap<object, Map<string, unknown>>()

  constructor(readonly parts: DefinitionParts) {
    this.config = parts.config
    this.prefixes = parts.prefixes
    this.shapes = new ShapesGraph(parts.shapes, parts.classes)
    const editorSelections = Object.entries(this.config.editor_selection ?? {}).flatMap(([key, editors]) => {
      const predicate = this.configured(key)
      const expand = (value: string): string => expandCurie(value, this.prefixes) ?? value
      return predicate
        ? Object.entries(editors).map(([value, editor]) => ({ predicate, value: expand(value), editor }))
        : []
    })
    const { id_iri, known_terms } = this.config
    this.known = known_terms === false ? new KnownTerms() : new KnownTerms(parts.builtInTerms, parts.vocabularies)
    this.models = new Models(this.shapes, {
      idProperty: id_iri ? this.configured(id_iri) : undefined,
      editorSelections,
      known: this.known,
    })
  }

  /** There once `templating` has arrived. */
  get scope(): TemplateScope | undefined {
    const part = templating.ifLoaded
    this.ownScope ??= part && new part.TemplateScope(this.prefixes, this.parts.transforms)
    return this.ownScope
  }

  get hasShapes(): boolean {
    return this.parts.shapes.size > 0
  }

  /** Throws where the text is neither an IRI nor a CURIE with a known prefix. */
  resolve(text: string): Term {
    return resolveResource(text, this.prefixes)
  }

  /** The entry for a class or property in a part of the config that has CURIEs or IRIs as keys. */
  entryFor<T>(entries: Record<string, T> | undefined, term: Term): T | undefined {
    if (!entries) return undefined
    const byIri = cached(this.resolvedKeys, entries, () => {
      const named = Object.entries(entries).filter(([key]) => key !== 'default')
      return new Map(named.map(([key, entry]) => [this.configured(key)?.value ?? '', entry]))
    })
    return byIri.get(term.value) as T | undefined
  }

  /** A text of the config, which may stand under `content` instead. */
  content(text: string): string {
    const key = /^content:(.+)$/.exec(text)?.[1]
    const value = key === undefined ? text : this.config.content?.[key]?.value
    if (value === undefined) throw new Error(`The config has no entry “${key}” under content`)
    return value
  }

  private configured(text: string): Term | undefined {
    try {
      return this.resolve(text)
    } catch (error) {
      this.parts.warn(`In the config: ${messageOf(error)}`)
      return undefined
    }
  }
}
