import { cleanText } from './decode.js'
import { detectFormat, looksLikeHtml } from './format.js'
import { ParseError, type ParseOptions } from './parsing.js'
import { readTurtle } from './turtle-reader.js'

export interface RdfDocument {
  text: string
  name?: string
  mediaType?: string
  format?: string
}

/** Reads a document in any supported format. Its blank nodes are distinct from those of every other reading. */
export async function readRdf(document: RdfDocument, options: ParseOptions): Promise<void> {
  const text = cleanText(document.text)
  if (looksLikeHtml(text)) {
    throw new ParseError('it is an HTML page, not RDF. The address may lead to an error page or a login page')
  }
  switch (detectFormat(text, document)) {
    case 'json-ld':
      return (await import('./json-ld-reader.js')).readJsonLd(text, options)
    case 'rdf-xml':
      return (await import('./rdf-xml-reader.js')).readRdfXml(text, options)
    default:
      return readTurtle(text, options)
  }
}
