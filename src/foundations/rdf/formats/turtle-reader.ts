import { Parser } from 'n3'
import { Pacer } from '../../util/pacing.js'
import { blankNode, factory, freshLabel, type Quad } from '../terms.js'
import { ParseError, tooDeep, type ParseOptions } from './parsing.js'

const CHUNK_LENGTH = 1 << 16

interface ParserInternals {
  _contextStack: unknown[]
}

/** Without a format N3 reads Turtle, TriG, N-Triples and N-Quads alike. Our factory keeps the case of language tags. */
function createParser({ baseIri, maxDepth }: Pick<ParseOptions, 'baseIri' | 'maxDepth'>): Parser {
  const guardedFactory = Object.create(factory)
  guardedFactory.blankNode = (label?: string) => {
    if ((parser as unknown as ParserInternals)._contextStack.length >= maxDepth) throw tooDeep(maxDepth)
    return blankNode(label)
  }
  const parser = new Parser({ baseIRI: baseIri, factory: guardedFactory, blankNodePrefix: `${freshLabel()}_` })
  return parser
}

function explain(error: Error & { context?: { line?: number } }): Error {
  if (error instanceof ParseError) return error
  const cause = error.message
    .replace(/ on line \d+\.$/, '')
    .replace(/^Undefined prefix "(.*)"$/, 'the prefix “$1” is not declared. Add an @prefix line for it')
  return new ParseError(cause.length > 200 ? `${cause.slice(0, 200)}…` : cause, error.context?.line)
}

export function parseTurtleSync(text: string, options: Pick<ParseOptions, 'baseIri' | 'maxDepth'>): Quad[] {
  try {
    return createParser(options).parse(text)
  } catch (error) {
    throw explain(error as Error)
  }
}

export async function readTurtle(text: string, options: ParseOptions): Promise<void> {
  const listeners: Record<string, (chunk?: string) => void> = {}
  const input = { on: (event: string, listener: () => void) => (listeners[event] = listener) }
  let failure: Error | undefined
  createParser(options).parse(
    input as unknown as string,
    (error, quad) => {
      if (error) failure ??= error
      else if (quad) options.onQuad(quad)
    },
    (prefix, iri) => options.onPrefix?.(prefix, iri.value),
  )

  const pacer = new Pacer(options.signal)
  for (let start = 0; start < text.length && !failure;) {
    // Whole lines, so that no token is cut where its first half is a token too.
    const end = text.indexOf('\n', start + CHUNK_LENGTH) + 1 || text.length
    listeners.data(text.slice(start, end))
    start = end
    if (start < text.length && pacer.isDue) {
      options.onProgress?.(start / text.length)
      await pacer.pause()
    }
  }
  if (!failure) listeners.end()
  if (failure) throw explain(failure)
}
