import type { Dataset } from '../foundations/graph/dataset.js'
import type { Graph } from '../foundations/graph/graph.js'
import { owl, sh, WELL_KNOWN_PREFIXES } from '../foundations/rdf/namespaces.js'
import { isNamed, type Quad } from '../foundations/rdf/terms.js'
import { templating } from '../foundations/templates/part.js'
import { messageOf } from '../foundations/util/errors.js'
import { loadBuiltInTerms } from '../shacl/known-terms/built-in.js'
import type { BuiltInTerms } from '../shacl/known-terms/known-terms.js'
import type { ServerSettings } from './backend.js'
import type { Config } from './config/config.js'
import type { LoadedConfig } from './config/load.js'
import { openConfig, type ConfigSource } from './config/opening.js'
import type { Connection } from './hooks.js'
import { DEFAULT_LIMITS, type Limits, type LoadContext } from './sources/documents.js'
import type { ImportOptions } from './sources/imports.js'
import { loadSources, parseDocument, type Loaded } from './sources/load.js'
import { describeSources, sameSources, type SourceDescription, type Sources } from './sources/source.js'

export interface StoreSources extends ImportOptions, ServerSettings {
  shapes?: Sources
  data?: Sources
  classes?: Sources
  config?: ConfigSource | null
  limits?: Partial<Limits>
  /** @internal The language that the known terms are first fetched in. */
  language?: string
  /** Gives RDF text with instances of the classes that the shapes name. */
  provideInstances?(classes: Set<string>): string | undefined | Promise<string | undefined>
}

export const SERVER_SETTINGS = ['endpoint', 'update_endpoint', 'endpoint_graph', 'protocol'] as const

/** What the features do while the sources load. */
interface LoadHooks {
  connect(config: Config, needsShapes: boolean): Promise<Connection | undefined> | undefined
  onShapes(shapes: Graph): Promise<unknown>
}

type Role = 'shapes' | 'data' | 'classes' | 'wizardShapes'

interface Part extends Loaded {
  sources: SourceDescription[]
  warnings: string[]
}

export interface Contents extends Record<Role, Part> {
  config: Config
  /** The shapes as the config has changed them. */
  patchedShapes?: Dataset
  builtInTerms?: BuiltInTerms
  connection?: Connection
  limits: Limits
  prefixes: Record<string, string>
  warnings: string[]
}

function limitsOf({ limits = {} }: Config, given: Partial<Limits> = {}): Limits {
  return {
    maxBytes: given.maxBytes ?? limits.max_bytes ?? DEFAULT_LIMITS.maxBytes,
    maxDepth: given.maxDepth ?? limits.max_depth ?? DEFAULT_LIMITS.maxDepth,
    importTimeout: given.importTimeout ?? limits.import_timeout_ms ?? DEFAULT_LIMITS.importTimeout,
  }
}

async function providedInstances(given: StoreSources, shapes: Graph): Promise<string | undefined> {
  if (!given.provideInstances) return undefined
  const classes = shapes.objects(null, sh.class).filter(isNamed)
  return classes.length ? given.provideInstances(new Set(classes.map(each => each.value))) : undefined
}

async function loadPart(
  kept: Part | undefined,
  role: Role,
  sources: SourceDescription[],
  imports: ImportOptions,
  context: LoadContext,
): Promise<Part> {
  if (kept && !context.fresh && sameSources(kept.sources, sources) && !kept.warnings.length) return kept
  const loaded = await loadSources(sources, context)
  const hasImports = role !== 'data' && !imports.ignoreImports && loaded.dataset.quads(null, owl.imports).length > 0
  const importing = hasImports && (await import('./sources/imports.js'))
  const warnings = importing ? await importing.followImports(loaded, sources, imports, context) : []
  return { ...loaded, sources, warnings }
}

/** Loads a store's sources, and keeps each part for as long as its sources stay the same. */
export class Loader {
  private parts: Partial<Record<Role, Part>> = {}
  private config?: LoadedConfig & { source: ConfigSource }

  async load(
    given: StoreSources,
    outer: Omit<LoadContext, 'limits'>,
    { connect, onShapes }: LoadHooks,
  ): Promise<Contents> {
    const { config: read, warnings } = await this.loadConfig(given, { ...outer, limits: limitsOf({}, given.limits) })
    const config = {
      ...read,
      ...Object.fromEntries(SERVER_SETTINGS.flatMap(key => (given[key] ? [[key, given[key]]] : []))),
    }
    const connection = await connect(config, !config.shapes_url && !describeSources(given.shapes).length)
    const fromServer = (quads?: Quad[]): SourceDescription[] => (quads?.length ? [{ quads }] : [])
    const context = { ...outer, limits: limitsOf(config, given.limits) }
    const part = (role: Role, own: Sources, configured: Sources, more: SourceDescription[] = []): Promise<Part> => {
      const sources = describeSources(own)
      return loadPart(
        this.parts[role],
        role,
        [...(sources.length ? sources : describeSources(configured)), ...more],
        given,
        context,
      )
    }
    const loadingShapes = part('shapes', given.shapes, config.shapes_url, fromServer(connection?.shapes))
    const termWarnings: string[] = []
    const prepare = async (graph: Graph): Promise<BuiltInTerms | undefined> => {
      const loadingTerms = config.known_terms === false ? undefined : loadBuiltInTerms(graph, given.language)
      const onFailure = (error: unknown): undefined => {
        termWarnings.push(`The labels and help for common terms could not be loaded: ${messageOf(error)}`)
      }
      const [terms] = await Promise.all([loadingTerms?.catch(onFailure), onShapes(graph)])
      return terms
    }
    const [shapes, builtInTerms, data, classes, wizardShapes] = await Promise.all([
      loadingShapes,
      loadingShapes.then(({ dataset }) => prepare(dataset)),
      part('data', given.data, config.data_url),
      part('classes', given.classes, config.class_url, fromServer(connection?.classes)),
      part('wizardShapes', undefined, config.wizard_shapes_url),
    ])
    await onShapes(wizardShapes.dataset)
    const text = await providedInstances(given, shapes.dataset)
    if (text) await parseDocument({ text, name: 'the provided instances' }, classes, context)
    outer.signal?.throwIfAborted()
    this.parts = { shapes, data, classes, wizardShapes }

    // Earlier ones win, and stay first so that they are the ones written.
    const declared = [
      data.prefixes,
      shapes.prefixes,
      classes.prefixes,
      wizardShapes.prefixes,
      config.prefixes,
      WELL_KNOWN_PREFIXES,
    ]
    const prefixes = Object.assign({}, ...declared, ...declared.toReversed())
    const isPatched = config.update_shapes ?? config.update_shapes_default ?? config.property_groups
    const patch = isPatched && (await import('./config/shape-patches.js')).patchShapes(shapes.dataset, config, prefixes)
    const allWarnings = [...warnings, ...shapes.warnings, ...classes.warnings, ...(patch?.warnings ?? [])]
    return {
      shapes,
      data,
      classes,
      wizardShapes,
      config,
      patchedShapes: patch?.shapes,
      builtInTerms: patch ? await prepare(patch.shapes) : builtInTerms,
      connection,
      limits: context.limits,
      prefixes,
      warnings: [...allWarnings, ...termWarnings],
    }
  }

  private async loadConfig({ config: source }: StoreSources, context: LoadContext): Promise<LoadedConfig> {
    if (!source) return NO_CONFIG
    if (this.config?.source === source && !context.fresh) return this.config
    const loadingCode = Promise.all([import('./config/load.js'), templating.load()]).catch(error => {
      throw new Error(`The part of the library that reads configs could not be loaded: ${messageOf(error)}`)
    })
    const [[module], opened] = await Promise.all([loadingCode, openConfig(source, context)])
    this.config = { ...(await module.loadConfig(opened, context)), source }
    return this.config
  }
}

const NO_CONFIG: LoadedConfig = { config: {}, warnings: [] }
