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
