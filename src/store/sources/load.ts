import { Dataset } from '../../foundations/graph/dataset.js'
import { describe } from '../../foundations/graph/records.js'
import { expectDocument, readRdf } from '../../foundations/rdf/formats/read.js'
import { resolveResource } from '../../foundations/rdf/iris.js'
import { WELL_KNOWN_PREFIXES } from '../../foundations/rdf/namespaces.js'
import { factory, type Quad } from '../../foundations/rdf/terms.js'
import { Pacer } from '../../foundations/util/pacing.js'
import { fetchText, openSource, SourceError, type LoadContext, type LoadedDocument } from './documents.js'
import { nameOf, type SourceDescription } from './source.js'

/** A file that a property shape imports. */
export interface Imported {
  /** The keys of what it describes. */
  subjects: Set<string>
  /** Whether it is also imported for all the shapes. */
  isShared: boolean
}

export interface Loaded {
  dataset: Dataset
  prefixes: Record<string, string>
  /** By the IRI that the shape gives. */
  imported?: Map<string, Imported>
}

export const nothingLoaded = (): Loaded => ({ dataset: new Dataset(), prefixes: {} })

export async function parseDocument(document: LoadedDocument, into: Loaded, context: LoadContext): Promise<void> {
  try {
    await readRdf(document, {
      baseIri: document.baseIri,
      maxDepth: context.limits.maxDepth,
      signal: context.signal,
      onQuad: each => into.dataset.add(each),
      onPrefix(prefix, iri) {
        if (!Object.hasOwn(into.prefixes, prefix)) into.prefixes[prefix] = iri
      },
      onProgress: done => context.onProgress?.(document.name, (1 + done) / 2),
      fetchText: url => fetchText(url, { ...context, anonymous: true }, 'application/ld+json, application/json'),
    })
  } catch (error) {
    context.signal?.throwIfAborted()
    throw new SourceError(document.name, error)
  }
}

function select({ dataset, prefixes }: Loaded, { graph, entities }: SourceDescription): Quad[] {
  const resolve = (text: string) => resolveResource(text, { ...WELL_KNOWN_PREFIXES, ...prefixes })
  const inGraph = graph ? dataset.match(null, null, null, resolve(graph)) : dataset
  if (graph && !inGraph.size) throw new Error(`it has no graph named ${graph}`)
  return entities ? describe(inGraph, entities.map(resolve)) : inGraph.quads()
}

async function copyQuads(quads: Iterable<Quad>, into: Dataset, signal?: AbortSignal): Promise<void> {
  const pacer = new Pacer(signal)
  let count = 0
  for (const each of quads) {
    into.add(factory.fromQuad(each))
    count++
    if (count % 1000 === 0 && pacer.isDue) await pacer.pause()
  }
}

/** Fetches all sources at once, and reads them in their order into one dataset. */
export async function loadSources(sources: SourceDescription[], context: LoadContext): Promise<Loaded> {
  const result = nothingLoaded()
  for (const { url } of sources) if (url) expectDocument(url)
  const opened = await Promise.all(sources.map(source => (source.quads ? [] : openSource(source, context))))
  for (const [index, source] of sources.entries()) {
    const isPartial = source.graph || source.entities
    const into = isPartial ? { dataset: new Dataset(), prefixes: result.prefixes } : result
    for (const document of opened[index]) await parseDocument(document, into, context)
    try {
      await copyQuads(source.quads ?? [], into.dataset, context.signal)
      if (isPartial) await copyQuads(select(into, source), result.dataset, context.signal)
    } catch (error) {
      context.signal?.throwIfAborted()
      throw new SourceError(nameOf(source), error)
    }
  }
  return result
}
