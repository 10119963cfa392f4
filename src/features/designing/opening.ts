// Getting shapes and examples into the designer.
import type { Dataset } from '../../foundations/graph/dataset.js'
import { cleanText } from '../../foundations/rdf/formats/decode.js'
import { writeTrig } from '../../foundations/rdf/formats/turtle-writer.js'
import type { Prefixes } from '../../foundations/rdf/iris.js'
import { loadBuiltInTerms } from '../../shacl/known-terms/built-in.js'
import type { BuiltInTerms } from '../../shacl/known-terms/known-terms.js'
import type { Contents } from '../../store/loader.js'
import { openSource, type LoadContext } from '../../store/sources/documents.js'
import { loadSources, type Loaded } from '../../store/sources/load.js'
import type { SourceDescription } from '../../store/sources/source.js'
import type { Store } from '../../store/store.js'
import { Design } from './design.js'
import { DEFAULT_NAMESPACE } from './minting.js'
import { prefixesOf } from './offers.js'
import { readSource } from './source/reading.js'

const MORE_PREFIXES = { shaclvue: 'https://concepts.datalad.org/ns/shaclvue/' }

const contextOf = ({ http, limits }: Store): LoadContext => ({ http, limits })

/** The text only keeps the comments and the layout, so the design opens without it too. */
async function textOf(sources: SourceDescription[], context: LoadContext): Promise<string> {
  const texts = sources.filter(source => !source.quads).map(source => openSource(source, context).catch(() => []))
  return (await Promise.all(texts))
    .flat()
    .map(document => cleanText(document.text))
    .join('\n')
}

/** Those that the files declare come first. The form's own namespace gets one where it has none. */
function prefixesFor(declared: Prefixes, builtIn: BuiltInTerms | undefined, namespace: string): Prefixes {
  const all = { ...declared, ...prefixesOf(builtIn?.vocabularies ?? []), ...MORE_PREFIXES, ...declared }
  const free = ['ex', 'form', 'own'].find(name => !Object.hasOwn(all, name))
  return free && !Object.values(all).includes(namespace) ? { ...all, [free]: namespace } : all
}

/** All the built-in vocabularies, since a designer may come to use any. */
export const loadKnownTerms = async ({ config }: Contents, language: string): Promise<BuiltInTerms | undefined> =>
  config.known_terms === false ? undefined : loadBuiltInTerms(undefined, language)

/** The shapes as their files have them: without what they import, and without the config's patches. */
export async function openDesign(store: Store, builtIn?: BuiltInTerms, namespace?: string): Promise<Design> {
  const { shapes, prefixes, config } = store.contents!
  const text = await textOf(shapes.sources, contextOf(store))
  const all = prefixesFor(
    { ...shapes.prefixes, ...prefixes, ...shapes.prefixes },
    builtIn,
    namespace || DEFAULT_NAMESPACE,
  )
  const design = new Design(shapes.dataset, all, text)
  design.hints.value = config.hints ?? {}
  return design
}

/** Throws where the file is no RDF. */
export const readFile = (store: Store, file: File): Promise<Loaded> => loadSources([{ file }], contextOf(store))

function holdsAll(text: string, dataset: Dataset): boolean {
  try {
    return readSource(text).triples.length >= dataset.size
  } catch {
    return false
  }
}

/** A file of shapes as Turtle: its own text where it is Turtle. */
export async function turtleOfFile(store: Store, file: File): Promise<string> {
  const [{ dataset, prefixes }, text] = await Promise.all([readFile(store, file), textOf([{ file }], contextOf(store))])
  return holdsAll(text, dataset) ? text : writeTrig(dataset.quads(), { ...store.prefixes, ...prefixes })
}
