import type { Config } from '../../store/config/config.js'

/** What is known of a file before it is sent. */
export interface FileFacts {
  /** The file's name. */
  name: string
  /** In bytes. */
  size: number
  /** Its type, such as `text/csv`. */
  mediaType: string
  /** SHA-256, in hexadecimal. */
  hash: string
  /** git-annex's SHA256E key. */
  annexKey: string
}

/**
 * A file that has arrived.
 *
 * @example
 * const linkTo = ({ name, downloadUrl }: UploadedFile) => `[${name}](${downloadUrl})`
 */
export interface UploadedFile extends FileFacts {
  /** Where it can be fetched now. */
  downloadUrl: string
}

export interface UploadContext {
  facts: FileFacts
  config: Config
  signal: AbortSignal
  /** Takes a share from 0 to 1. */
  onProgress(done: number): void
  /** Sends the file with progress, cancelling and the store's headers for that origin. Resolves to the answer. */
  send(method: string, url: string, headers?: Record<string, string>): Promise<{ text: string; location?: string }>
}

/**
 * Sends files to where they are kept. A plugin lists it under `uploaders`.
 *
 * @example
 * const uploader: Uploader = {
 *   name: 'bucket',
 *   async upload(_file, { facts, send }) {
 *     const url = `https://files.example.org/${facts.hash}`
 *     await send('PUT', url)
 *     return url
 *   },
 * }
 */
export interface Uploader {
  /** What `upload.uploader` in the config calls it. */
  name: string
  /** Resolves to the address that the file can be downloaded from. */
  upload(file: File, context: UploadContext): Promise<string>
}

declare module '../../store/plugins.js' {
  interface PluginParts {
    /** Places for files. */
    uploaders?: Uploader[]
  }
}
