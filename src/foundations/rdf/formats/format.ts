export type Format = 'turtle' | 'trig' | 'n-triples' | 'n-quads' | 'json-ld' | 'rdf-xml'

const NAMES: Record<Format, string[]> = {
  turtle: ['text/turtle', 'application/x-turtle', 'text/n3', 'ttl', 'n3', 'shacl'],
  trig: ['application/trig'],
  'n-triples': ['application/n-triples', 'nt', 'ntriples'],
  'n-quads': ['application/n-quads', 'nq', 'nquads'],
  'json-ld': ['application/ld+json', 'jsonld'],
  'rdf-xml': ['application/rdf+xml', 'rdf', 'rdfxml'],
}

/** A JSON-LD document as `JSON.parse` gives it. */
export type JsonLd = Record<string, unknown> | { '@context'?: unknown; '@id'?: unknown } | readonly JsonLd[]

export const ACCEPT_RDF =
  'text/turtle, application/trig, application/n-quads, application/n-triples, ' +
  'application/ld+json;q=0.9, application/rdf+xml;q=0.8, */*;q=0.1'

/** The format for a media type, an extension or a format's name. */
export function formatNamed(name: string): Format | undefined {
  const key = name.split(';')[0].trim().toLowerCase()
  return (Object.keys(NAMES) as Format[]).find(format => format === key || NAMES[format].includes(key))
}

export function requireFormat(name: string): Format {
  const format = formatNamed(name)
  if (format) return format
  const known = Object.values(NAMES).map(([mediaType]) => mediaType)
  throw new Error(`“${name}” is not a known RDF format. Use one of ${known.join(', ')}`)
}

export const extensionOf = (name: string): string => /\.(\w+)$/.exec(name.split(/[?#]/)[0])?.[1].toLowerCase() ?? ''

const HTML_START =
  /^\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<(!doctype html|(html|head|body)[\s>]|(h[12]|title|p|div)>[^<]*<\/\5>)/i

export const looksLikeHtml = (text: string): boolean => HTML_START.test(text.slice(0, 2000))

/** Only what cannot be Turtle is recognised here, so it may overrule a wrong media type or extension. */
function formatOfContent(text: string): Format | undefined {
  const start = text.slice(0, 2000)
  if (/^\s*((\[\s*)?\{\s*"|\[\s*\]\s*$)/.test(start)) return 'json-ld'
  if (/^\s*<(\?xml|!--|!DOCTYPE|[\w:.-]+\s+[\w:.-]+\s*=)/.test(start)) return 'rdf-xml'
  if (/^\s*(@prefix|@base|prefix\s|base\s|#)/i.test(start)) return 'trig'
  return undefined
}

const isNodeObject = (value: unknown): boolean =>
  typeof value === 'object' && !Array.isArray(value) && Object.keys(value ?? {}).some(key => /^@|:/.test(key))

/** An object counts as JSON-LD if a keyword or an IRI is among its keys. So does a list of such objects. */
export const isJsonLd = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isNodeObject) : isNodeObject(value)

export function detectFormat(text: string, hints: { format?: string; mediaType?: string; name?: string }): Format {
  if (hints.format) return requireFormat(hints.format)
  return (
    formatOfContent(text) ?? formatNamed(hints.mediaType ?? '') ?? formatNamed(extensionOf(hints.name ?? '')) ?? 'trig'
  )
}
