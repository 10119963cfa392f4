import { blankNode, factory, freshLabel } from '../terms.js'
import { lineAt, ParseError, tooDeep, type ParseOptions } from './parsing.js'
import { ExactRdfXmlParser } from './rdf-xml-parser.js'

const TAG = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<(\/?)[^!?<>](?:"[^"<]*"|'[^'<]*'|[^"'<>])*>/g

/** The parser accepts a file that ends early, which would lose triples without a word. */
function checkNesting(text: string, maxDepth: number): void {
  let depth = 0
  for (const { 0: tag, 1: closing, index } of text.matchAll(TAG)) {
    if (closing === undefined || tag.endsWith('/>')) continue
    depth += closing ? -1 : 1
    if (depth > maxDepth) throw tooDeep(maxDepth, lineAt(text, index))
  }
  if (!/(<\/[^<>]+|\/)>(\s|<!--[^]*?-->)*$/.test(text.slice(-2000)) || depth > 0) {
    throw new ParseError('the file ends before its last element is closed', lineAt(text, text.length))
  }
}

export async function readRdfXml(text: string, options: ParseOptions): Promise<void> {
  checkNesting(text, options.maxDepth)
  for (const [, prefix, iri] of text.slice(0, 20_000).matchAll(/xmlns:([\w.-]+)\s*=\s*["']([^"'&]+)["']/g)) {
    options.onPrefix?.(prefix, iri)
  }
  const stem = freshLabel()
  const dataFactory = Object.create(factory)
  dataFactory.blankNode = (label?: string) => blankNode(label && `${stem}_${label}`)
  await new Promise((resolve, reject) => {
    const parser = new ExactRdfXmlParser({
      dataFactory,
      baseIRI: options.baseIri,
      trackPosition: true,
      validateUri: false,
    })
    parser.on('data', options.onQuad).on('end', resolve)
    parser.on('error', ({ message }: Error) => {
      const [, line, cause] = /^(?:Line )?(\d+)(?: column |:)\d+: ([^]*)/.exec(message) ?? []
      reject(new ParseError(cause ?? message, Number(line) || undefined))
    })
    parser.end(text)
  })
}
