import { isJsonLd, type JsonLd } from '../../foundations/rdf/formats/format.js'
import { isTerm, type Quad } from '../../foundations/rdf/terms.js'

/**
 * One source, with its settings. Give one of `url`, `text`, `file`, `quads` and `jsonLd`.
 *
 * @example
 * const data: SourceDescription = { url: 'https://example.org/dump.zip', entries: /people\.ttl$/ }
 */
export interface SourceDescription {
  /** Where to fetch it. */
  url?: string
  /** The RDF itself, in any format. */
  text?: string
  /** A file, such as one that the user has picked. */
  file?: Blob
  /** RDF/JS quads. */
  quads?: Iterable<Quad>
  /** A JSON-LD object. */
  jsonLd?: JsonLd
  /** What messages call it. Its extension hints at the format. */
  name?: string
  /** A media type or an extension. It overrules what the source itself suggests. */
  format?: string
  /** A regex for the entries to read from a ZIP archive. */
  entries?: string | RegExp
  /** Reads only this named graph. */
  graph?: string
  /** Reads only these resources and their nested blank nodes. */
  entities?: string[]
}

/**
 * A string holds either RDF text or URLs, separated by spaces. Any RDF/JS dataset counts as quads, and an object
 * with a key such as `@context` or `@id` as JSON-LD.
 *
 * @example
 * const data: Source[] = ['https://example.org/data.ttl', '<urn:report> <urn:title> "Peat" .']
 * await store.load({ data })
 */
export type Source = string | URL | Blob | Iterable<Quad> | SourceDescription | JsonLd
export type Sources = Source | readonly Source[] | null | undefined

const looksLikeRdf = (text: string): boolean =>
  !/^\s*data:/.test(text) && /[<"{]|^\s*(@prefix|@base|#)|\s\.\s*$|:\S*\s+a\s/.test(text)

const hasContent = ({ url, file, quads, jsonLd, text }: SourceDescription): boolean =>
  !!(url ?? file ?? quads ?? jsonLd ?? typeof text === 'string')

/** The nodes of one document share their blank nodes. Objects that each have a context are a document each. */
const isOneDocument = (sources: object): boolean =>
  isJsonLd(sources) && !(Array.isArray(sources) && sources.every(each => each['@context']))

export function describeSources(sources: Sources): SourceDescription[] {
  if (!sources) return []
  if (typeof sources === 'string')
    return looksLikeRdf(sources) ? [{ text: sources }] : (sources.match(/\S+/g) ?? []).map(url => ({ url }))
  if (sources instanceof URL) return [{ url: sources.href }]
  if (sources instanceof Blob) return [{ file: sources }]
  if (isOneDocument(sources)) return [{ jsonLd: sources as JsonLd }]
  if (Array.isArray(sources) && !isTerm(sources[0]?.subject)) return sources.flatMap(describeSources)
  if (typeof sources === 'object' && Symbol.iterator in sources) return [{ quads: sources as Iterable<Quad> }]
  const description = sources as SourceDescription
  if (hasContent(description)) return [description]
  throw new Error(
    'A source must be a URL, RDF text, a File, an RDF/JS dataset, JSON-LD with a @context, or an object with url, text, file or quads',
  )
}

export function sameSources(a: SourceDescription[], b: SourceDescription[]): boolean {
  const same = (x: SourceDescription, y: SourceDescription): boolean =>
    (Object.keys({ ...x, ...y }) as (keyof SourceDescription)[]).every(key =>
      key === 'entities' || key === 'entries' ? String(x[key]) === String(y[key]) : x[key] === y[key],
    )
  return a.length === b.length && a.every((each, index) => same(each, b[index]))
}

export const nameOf = ({ name, url, file, quads }: SourceDescription): string =>
  name ?? url ?? (file as File | undefined)?.name ?? (quads ? 'the dataset' : 'the inline text')
