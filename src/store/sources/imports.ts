import { dash, owl, rdf, sh } from '../../foundations/rdf/namespaces.js'
import { isNamed } from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { LoadContext } from './documents.js'
import { absoluteUrl } from './http.js'
import { loadSources, type Loaded } from './load.js'
import type { SourceDescription } from './source.js'

export interface ImportOptions {
  /** Leaves owl:imports unfollowed. */
  ignoreImports?: boolean
  /** Put before the percent-encoded URL of each import. */
  importProxy?: string
  /** Gives the text of an import in place of fetching it. */
  resolveImport?(url: string): string | undefined | Promise<string | undefined>
}

const MOST_IMPORTS = 100
const documentUrl = (iri: string): string => iri.split('#')[0]

async function loadImport(url: string, options: ImportOptions, context: LoadContext): Promise<Loaded> {
  const deadline = AbortSignal.timeout(context.limits.importTimeout)
  const signal = AbortSignal.any([deadline, ...(context.signal ? [context.signal] : [])])
  const timedOut = new Promise<never>((_, reject) => {
    const message = `Could not read ${url}: it took longer than ${context.limits.importTimeout / 1000} s`
    deadline.addEventListener('abort', () => reject(new Error(message)))
  })
  const load = async (): Promise<Loaded> => {
    const text = await options.resolveImport?.(url)
    if (typeof text !== 'string' && !/^https?:/.test(url))
      throw new Error(`Could not read ${url}: it is not an HTTP address`)
    const address = options.importProxy ? options.importProxy + encodeURIComponent(url) : url
    const source: SourceDescription = typeof text === 'string' ? { url, text } : { url: address, name: url }
    return loadSources([source], { ...context, signal, anonymous: true })
  }
  return Promise.race([timedOut, load()])
}

/** Adds what owl:imports leads to, each URL once. Returns a warning for each import that failed. */
export async function followImports(
  loaded: Loaded,
  sources: SourceDescription[],
  options: ImportOptions,
  context: LoadContext,
): Promise<string[]> {
  const warnings: string[] = []
  // SHACL and DASH are built in.
  const seen = new Set(
    [sh[''].value, dash[''].value, ...sources.flatMap(({ url }) => (url ? absoluteUrl(url) : []))].map(documentUrl),
  )
  for (;;) {
    for (const ontology of loaded.dataset.subjects(rdf.type, owl.Ontology)) {
      if (loaded.dataset.quads(ontology).length > 1) seen.add(documentUrl(ontology.value))
    }
    const named = loaded.dataset
      .objects(null, owl.imports)
      .filter(isNamed)
      .map(each => documentUrl(each.value))
    const urls = [...new Set(named)].filter(url => !seen.has(url))
    for (const url of urls) seen.add(url)
    if (!urls.length) break
    if (seen.size > MOST_IMPORTS)
      return [...warnings, `More than ${MOST_IMPORTS} files are imported. The rest were not read`]
    for (const outcome of await Promise.allSettled(urls.map(url => loadImport(url, options, context)))) {
      context.signal?.throwIfAborted()
      if (outcome.status === 'rejected') warnings.push(`An owl:imports was skipped. ${messageOf(outcome.reason)}`)
      else {
        for (const each of outcome.value.dataset) loaded.dataset.add(each)
        loaded.prefixes = { ...outcome.value.prefixes, ...loaded.prefixes }
      }
    }
  }
  return warnings
}
