import jsonld from 'jsonld'
import { messageOf } from '../../util/errors.js'
import { encodeForbidden } from '../iris.js'
import { rdf, xsd } from '../namespaces.js'
import { blankNode, defaultGraph, freshLabel, literal, namedNode, quad, taggedText, type Term } from '../terms.js'
import { parseJson } from './json.js'
import { markedNumber, markNumbers, unmarkNumbers } from './long-numbers.js'
import { ParseError, type ParseOptions } from './parsing.js'

interface PlainTerm {
  termType: string
  value: string
  language?: string
  datatype?: { value: string }
}
type PlainQuad = Record<'subject' | 'predicate' | 'object' | 'graph', PlainTerm>

// jsonld carries a base direction in a datatype, and rewrites the lexical form of anything typed xsd:double.
const DIRECTED = /^https:\/\/www\.w3\.org\/ns\/i18n#(.*)_(ltr|rtl)$/
const DOUBLE = 'http://www.w3.org/2001/XMLSchema#double'
const DOUBLE_AS_WRITTEN = `${DOUBLE}-as-written`

const LONG_INTEGER = /^-?\d{16,21}$/

/** Also keeps long integers whole, and IRIs with spaces, whose triples would be dropped. */
function shield(expanded: unknown): void {
  if (typeof expanded !== 'object' || !expanded) return
  const node = expanded as Record<string, unknown>
  const integer = markedNumber(node['@value'])
  if (integer) Object.assign(node, { '@value': integer, '@type': node['@type'] ?? xsd.integer.value })
  if (integer) delete node['@language']
  if (typeof node['@id'] === 'string') node['@id'] = encodeForbidden(node['@id'])
  if (typeof node['@language'] === 'string') node['@language'] = node['@language'].replaceAll('_', '-')
  if (node['@type'] === DOUBLE && typeof node['@value'] === 'string') node['@type'] = DOUBLE_AS_WRITTEN
  else if (!('@value' in node)) Object.values(node).forEach(shield)
}

function toTerm({ termType, value, language, datatype }: PlainTerm, stem: string): Term {
  if (termType === 'NamedNode') return namedNode(value)
  if (termType === 'BlankNode') return blankNode(`${stem}_${value.replace('_:', '')}`)
  if (!datatype) return defaultGraph
  const directed = DIRECTED.exec(datatype.value)
  if (directed) return taggedText(value, directed[1], directed[2] as 'ltr' | 'rtl')
  if (datatype.value === rdf.JSON.value) return literal(unmarkNumbers(value), rdf.JSON)
  return literal(value, language || namedNode(datatype.value === DOUBLE_AS_WRITTEN ? DOUBLE : datatype.value))
}

function reportPrefixes(document: unknown, { onPrefix }: ParseOptions): void {
  const contexts = [document].flat().flatMap(node => (node as Record<string, unknown> | null)?.['@context'] ?? [])
  for (const context of contexts.filter(each => typeof each === 'object' && each)) {
    for (const [name, iri] of Object.entries(context)) {
      if (!name.startsWith('@') && typeof iri === 'string' && /:.*[/#]$/.test(iri)) onPrefix?.(name, iri)
    }
  }
}

/** An `@id` alone does not give the other keys a meaning. */
function isPlainJson(document: object, text: string): boolean {
  const keys = Object.keys(document)
  if (!text.includes('"@')) return keys.length > 0
  return keys.includes('@id') && !keys.includes('@context') && keys.some(key => !/^@|:/.test(key))
}

export async function readJsonLd(text: string, options: ParseOptions): Promise<void> {
  const document = parseJson(markNumbers(text, LONG_INTEGER), options.maxDepth)
  if (typeof document !== 'object' || !document) throw new ParseError('it is JSON, but not a JSON-LD document')
  const documentLoader = async (url: string): Promise<object> => {
    if (!options.fetchText) throw new Error(`the remote context ${url} cannot be fetched here`)
    return { documentUrl: url, document: parseJson(await options.fetchText(url), options.maxDepth) }
  }
  let quads: PlainQuad[]
  try {
    const expanded = await jsonld.expand(document, { base: options.baseIri, documentLoader })
    shield(expanded)
    quads = (await jsonld.toRDF(expanded, { skipExpansion: true, rdfDirection: 'i18n-datatype' })) as PlainQuad[]
  } catch (error) {
    throw new ParseError(messageOf((error as { details?: { cause?: unknown } }).details?.cause ?? error))
  }
  if (!quads.length && isPlainJson(document, text)) {
    throw new ParseError('it is plain JSON: without a JSON-LD @context it holds no triples')
  }
  reportPrefixes(document, options)
  const stem = freshLabel()
  for (const { subject, predicate, object, graph } of quads) {
    options.onQuad(quad(toTerm(subject, stem), toTerm(predicate, stem), toTerm(object, stem), toTerm(graph, stem)))
  }
}
