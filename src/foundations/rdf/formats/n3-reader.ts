// All of Turtle, TriG, N-Triples and N-Quads, with RDF 1.2, and the message for each fault.
import { Parser, type ParseCallback, type PrefixCallback, type Token } from 'n3'
import { Pacer } from '../../util/pacing.js'
import { blankNode, factory, freshLabel, type Quad } from '../terms.js'
import { ParseError, tooDeep, type ParseOptions } from './parsing.js'

const CHUNK_LENGTH = 1 << 16

/** By how much a token changes the depth. It runs for every token, and a switch is the fastest way to tell. */
function depthChange(type: string): number {
  switch (type) {
    case '[':
    case '(':
    case '<<':
    case '<<(':
    case '{|':
      return 1
    case ']':
    case ')':
    case '>>':
    case ')>>':
    case '|}':
      return -1
    default:
      return 0
  }
}

interface Callbacks {
  onQuad?: ParseCallback
  onPrefix?: PrefixCallback
}

/**
 * Without a format N3 reads Turtle, TriG, N-Triples and N-Quads alike. Our factory keeps the case of language tags.
 * The quads are returned only where there is no `onQuad`.
 */
function parse(
  input: unknown,
  { baseIri, maxDepth }: Pick<ParseOptions, 'baseIri' | 'maxDepth'>,
  callbacks?: Callbacks,
  labelStem: string = freshLabel(),
): Quad[] {
  let depth = 0
  const guardedFactory = Object.create(factory)
  guardedFactory.blankNode = (label?: string) => {
    if (depth >= maxDepth) throw tooDeep(maxDepth)
    return blankNode(label)
  }
  // Counted after each token, because the node that a `[` stands for lies outside of it.
  const onTokenEnd = (token: Token): void => {
    depth += depthChange(token.type)
  }
  const parser = new Parser({ baseIRI: baseIri, factory: guardedFactory, blankNodePrefix: `${labelStem}_` })
  // N3 documents `onTokenEnd`, but its types lack it.
  return parser.parse(input as string, { ...callbacks, onTokenEnd } as never)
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
    return parse(text, options)
  } catch (error) {
    throw explain(error as Error)
  }
}

/** Blank nodes with the same label and the same `labelStem` are one. */
export async function readWithN3(text: string, options: ParseOptions, labelStem?: string): Promise<void> {
  const listeners: Record<string, (chunk?: string) => void> = {}
  const input = {
    on(event: string, listener: () => void) {
      listeners[event] = listener
    },
  }
  let failure: Error | undefined
  parse(
    input,
    options,
    {
      onQuad(error, quad) {
        if (error) failure ??= error
        else if (quad) options.onQuad(quad)
      },
      onPrefix: (prefix, iri) => options.onPrefix?.(prefix, iri.value),
    },
    labelStem,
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
