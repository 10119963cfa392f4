import type { Graph } from '../../foundations/graph/graph.js'
import { dash, owl, rdf, sh } from '../../foundations/rdf/namespaces.js'
import { isNamed, termKey, type Quad } from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { LoadContext } from './documents.js'
import { absoluteUrl } from './http.js'
import { loadSources, type Imported, type Loaded } from './load.js'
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

/** For each file that a property shape imports: what it describes, with the files that it imports in turn. */
function importedByFields(whole: Graph, files: Map<string, Graph>): Map<string, Imported> {
  const importsOf = (file: Graph): Graph[] =>
    file.objects(null, owl.imports).flatMap(({ value }) => files.get(documentUrl(value)) ?? [])
  const imports = whole.quads(null, owl.imports)
  const isByField = ({ subject }: Quad): boolean => !!whole.object(subject, sh.path)
  const imported = new Map<string, Imported>()
  for (const { object } of imports.filter(isByField)) {
    const url = documentUrl(object.value)
    if (!files.has(url) || imported.has(object.value)) continue
    const reached = new Set([files.get(url)!])
    for (const file of reached) for (const other of importsOf(file)) reached.add(other)
    const subjects = new Set([...reached].flatMap(file => file.quads().map(each => termKey(each.subject))))
    const isShared = imports.some(each => !isByField(each) && documentUrl(each.object.value) === url)
    imported.set(object.value, { subjects, isShared })
  }
  return imported
}

/** Adds what owl:imports leads to, each URL once. Returns a warning for each import that failed. */
export async function followImports(
  loaded: Loaded,
  sources: SourceDescription[],
  options: ImportOptions,
  context: LoadContext,
): Promise<string[]> {
  const warnings: string[] = []
  const files = new Map<string, Graph>()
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
    if (seen.size > MOST_IMPORTS) {
      warnings.push(`More than ${MOST_IMPORTS} files are imported. The rest were not read`)
      break
    }
    const outcomes = await Promise.allSettled(urls.map(url => loadImport(url, options, context)))
    for (const [index, outcome] of outcomes.entries()) {
      context.signal?.throwIfAborted()
      if (outcome.status === 'rejected') warnings.push(`An owl:imports was skipped. ${messageOf(outcome.reason)}`)
      else {
        files.set(urls[index], outcome.value.dataset)
        for (const each of outcome.value.dataset) loaded.dataset.add(each)
        loaded.prefixes = { ...outcome.value.prefixes, ...loaded.prefixes }
      }
    }
  }
  loaded.imported = importedByFields(loaded.dataset, files)
  return warnings
}
