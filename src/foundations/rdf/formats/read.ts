import { cleanText } from './decode.js'
import { detectFormat, extensionOf, formatNamed, looksLikeHtml } from './format.js'
import { ParseError, type ParseOptions } from './parsing.js'
import { readTurtle } from './turtle-reader.js'

export interface RdfDocument {
  text: string
  name?: string
  mediaType?: string
  format?: string
}

const jsonLdReader = () => import('./json-ld-reader.js')
const rdfXmlReader = () => import('./rdf-xml-reader.js')

/** Fetches the reader that an address calls for, while its file is on its way. A failure is told on reading. */
export function expectDocument(url: string): void {
  const format = formatNamed(extensionOf(url))
  if (format === 'json-ld') jsonLdReader().catch(() => undefined)
  if (format === 'rdf-xml') rdfXmlReader().catch(() => undefined)
}

/** Reads a document in any supported format. Its blank nodes are distinct from those of every other reading. */
export async function readRdf(document: RdfDocument, options: ParseOptions): Promise<void> {
  const text = cleanText(document.text)
  if (looksLikeHtml(text)) {
    throw new ParseError('it is an HTML page, not RDF. The address may lead to an error page or a login page')
  }
  switch (detectFormat(text, document)) {
    case 'json-ld':
      return (await jsonLdReader()).readJsonLd(text, options)
    case 'rdf-xml':
      return (await rdfXmlReader()).readRdfXml(text, options)
    default:
      return readTurtle(text, options)
  }
}
