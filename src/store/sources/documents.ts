import type { PackedFile } from '../../foundations/rdf/formats/archive.js'
import { decodeText } from '../../foundations/rdf/formats/decode.js'
import { ACCEPT_RDF } from '../../foundations/rdf/formats/format.js'
import { ParseError } from '../../foundations/rdf/formats/parsing.js'
import type { RdfDocument } from '../../foundations/rdf/formats/read.js'
import { joinBytes } from '../../foundations/util/bytes.js'
import { messageOf } from '../../foundations/util/errors.js'
import { absoluteUrl, pageUrl, type Http } from './http.js'
import { nameOf, type SourceDescription } from './source.js'

export interface Limits {
  /** The most that one source may hold once unpacked, in bytes. */
  maxBytes: number
  /** How deep blank nodes, lists, JSON and XML may be nested. */
  maxDepth: number
  /** How long one owl:imports may take, in milliseconds. */
  importTimeout: number
}

export const DEFAULT_LIMITS: Limits = { maxBytes: 256 * 2 ** 20, maxDepth: 200, importTimeout: 10_000 }

export interface LoadContext {
  http: Http
  limits: Limits
  signal?: AbortSignal
  /** Sends no cookies and no headers of the application. */
  anonymous?: boolean
  /** Asks the server even where the browser has a cached copy. */
  fresh?: boolean
  /** `done` is a share from 0 to 1, where it is known. */
  onProgress?(name: string, done?: number): void
}

export interface LoadedDocument extends RdfDocument {
  name: string
  baseIri?: string
}

/** Names the source, the line where there is one, and the cause. */
export class SourceError extends Error {
  constructor(name: string, cause: unknown) {
    const line = cause instanceof ParseError && cause.line ? `, line ${cause.line}` : ''
    super(`Could not read ${name}${line}: ${messageOf(cause)}`, { cause })
  }
}

const DEEPEST_ARCHIVE = 3

function checkSize(bytes: number, { maxBytes }: Limits): void {
  if (bytes <= maxBytes) return
  const limit = maxBytes >= 2 ** 20 ? `${Math.round(maxBytes / 2 ** 20)} MB` : `${maxBytes} bytes`
  throw new RangeError(`it holds more than ${limit}, which is the limit`)
}

export async function readBody(response: Response, name: string, context: LoadContext): Promise<Uint8Array> {
  const total = Number(response.headers.get('content-length'))
  const reader = response.body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  const readOn = (): Promise<ReadableStreamReadResult<Uint8Array> | undefined> =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error('the rest of the answer took too long')), context.http.timeout)
      Promise.resolve(reader?.read())
        .then(resolve, reject)
        .finally(() => clearTimeout(timer))
    })
  try {
    checkSize(total, context.limits)
    for (let next = await readOn(); next && !next.done; next = await readOn()) {
      size += next.value.length
      checkSize(size, context.limits)
      chunks.push(next.value)
      context.onProgress?.(name, size <= total ? size / total / 2 : undefined)
    }
  } catch (error) {
    reader?.cancel().catch(() => undefined)
    throw error
  }
  return joinBytes(chunks)
}

async function unpack(file: PackedFile, entries: RegExp | undefined, limits: Limits): Promise<PackedFile[]> {
  let unpacked = 0
  const spend = (bytes: number): void => {
    unpacked += bytes
    checkSize(unpacked, limits)
  }
  async function open(each: PackedFile, depth: number): Promise<PackedFile[]> {
    const magic = String.fromCharCode(...each.bytes.subarray(0, 4))
    const isZip = magic === 'PK\x03\x04' || magic === 'PK\x05\x06'
    if (!isZip && !magic.startsWith('\x1f\x8b')) return [each]
    if (depth >= DEEPEST_ARCHIVE) throw new Error('it holds archives within archives')
    const { gunzip, unzip } = await import('../../foundations/rdf/formats/archive.js')
    const inner = isZip ? unzip(each, entries, spend) : [gunzip(each, spend)]
    return (await Promise.all(inner.map(entry => open(entry, depth + 1)))).flat()
  }
  return open(file, 0)
}

async function readBytes(source: SourceDescription, context: LoadContext, accept: string) {
  if (source.file) {
    checkSize(source.file.size, context.limits)
    return {
      bytes: new Uint8Array(await source.file.arrayBuffer()),
      mediaType: source.file.type,
      baseIri: source.url ?? pageUrl(),
    }
  }
  const url = absoluteUrl(source.url!)
  const response = await context.http.send(url, {
    headers: { accept },
    signal: context.signal,
    ...(context.anonymous && { credentials: 'omit' }),
    ...(context.fresh && { cache: 'no-cache' }),
  })
  const bytes = await readBody(response, nameOf(source), context)
  return { bytes, mediaType: response.headers.get('content-type') ?? '', baseIri: response.url || url }
}

/** The texts in a source: one, or one for each chosen entry of an archive. */
export async function openSource(
  source: SourceDescription,
  context: LoadContext,
  accept = ACCEPT_RDF,
): Promise<LoadedDocument[]> {
  const { jsonLd, format, entries } = source
  const name = nameOf(source)
  try {
    const text = jsonLd ? JSON.stringify(jsonLd) : source.text
    if (text !== undefined) {
      checkSize(text.length, context.limits)
      return [{ text, name, format, baseIri: source.url ?? pageUrl() }]
    }
    const { bytes, mediaType, baseIri } = await readBytes(source, context, accept)
    const files = await unpack({ name, bytes }, entries ? new RegExp(entries) : undefined, context.limits)
    return files.map(file => ({ text: decodeText(file.bytes), name: file.name, format, mediaType, baseIri }))
  } catch (error) {
    context.signal?.throwIfAborted()
    throw new SourceError(name, error)
  }
}

export async function fetchText(url: string, context: LoadContext, accept = '*/*'): Promise<string> {
  return (await openSource({ url }, context, accept))[0].text
}
