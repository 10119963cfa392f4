import type { UploadedFile } from '../../src/features/uploads/uploader.js'
import type { Host } from '../controllers/host.js'

export type FileHandler = (file: UploadedFile) => void | Promise<void>

export type Transfer =
  | { phase: 'hashing' | 'uploading'; file: File; done: number; controller: AbortController }
  | { phase: 'uploaded' | 'failed'; file: File; cause?: string }

/** What the lazily loaded parts of `<instance-upload>` use of it. */
export interface UploadHost extends Host {
  readonly ofClass?: string
  value: string
  readonly label: string
  readonly accept?: string
  readonly onFile?: FileHandler
  transfer?: Transfer
  upload(file: File): Promise<void>
  cancel(): void
}

export function selectRecord(host: UploadHost, value: string): void {
  host.value = value
  host.dispatchEvent(new Event('change', { bubbles: true }))
}
