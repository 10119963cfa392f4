import type { Quad } from '../terms.js'

export interface ParseOptions {
  baseIri?: string
  maxDepth: number
  onQuad(quad: Quad): void
  onPrefix?(prefix: string, iri: string): void
  /** Called with a share from 0 to 1 whenever a long parse lets the page breathe. */
  onProgress?(done: number): void
  /** Fetches a remote JSON-LD context. */
  fetchText?(url: string): Promise<string>
  signal?: AbortSignal
}

export class ParseError extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message)
  }
}

export const tooDeep = (maxDepth: number, line?: number): ParseError =>
  new ParseError(`it is nested more than ${maxDepth} levels deep, which is the limit`, line)

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** JSON.parse with a line number in its errors and a limit on nesting. */
export function parseJson(text: string, maxDepth: number): unknown {
  let depth = 0
  let inString = false
  for (let offset = 0; offset < text.length; offset++) {
    const char = text[offset]
    if (char === '"') inString = !inString
    else if (inString) offset += Number(char === '\\')
    else if (char === '}' || char === ']') depth--
    else if ((char === '{' || char === '[') && ++depth > maxDepth) throw tooDeep(maxDepth, lineAt(text, offset))
  }
  try {
    return JSON.parse(text)
  } catch (error) {
    const message = messageOf(error)
    throw new ParseError(`it is not valid JSON: ${message}`, lineOfJsonError(text, message))
  }
}

function lineOfJsonError(text: string, message: string): number | undefined {
  const line = /line (\d+)/.exec(message)?.[1]
  if (line) return Number(line)
  // V8 gives either a position or the ten characters on both sides of the fault.
  const excerpt = /(\.\.\.)?"([^]+)"(\.\.\.)? is not valid/.exec(message)
  const near = excerpt ? text.indexOf(excerpt[2]) + (excerpt[1] ? 10 : 0) : text.length
  return lineAt(text, Number(/position (\d+)/.exec(message)?.[1] ?? near))
}
