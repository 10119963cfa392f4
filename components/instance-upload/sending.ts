import { uploadFile } from '../../src/features/uploads/upload.js'
import type { UploadedFile } from '../../src/features/uploads/uploader.js'
import { adding } from '../../src/foundations/graph/changeset.js'
import type { Store } from '../../src/store/store.js'
import { selectRecord, type UploadHost } from './host.js'

async function addRecord(host: UploadHost, file: UploadedFile): Promise<void> {
  const { fileRecord } = await import('../../src/features/uploads/file-record.js')
  const workspace = host.workspace!
  const type = host.ofClass ? workspace.store.definitions.resolve(host.ofClass) : undefined
  const { record, quads } = fileRecord(workspace, type, file)
  workspace.edit(adding(quads))
  selectRecord(host, record.value)
}

/** Uploads a file, with its progress on the element, and hands on what arrived. */
export async function sendFile(host: UploadHost, store: Store, file: File, controller: AbortController): Promise<void> {
  const { signal } = controller
  const onProgress = (phase: 'hashing' | 'uploading', done: number): void => {
    if (!signal.aborted) host.transfer = { phase, file, done, controller }
  }
  const uploaded = await uploadFile(store, file, { signal, onProgress })
  await (host.onFile ? host.onFile(uploaded) : addRecord(host, uploaded))
  host.transfer = { phase: 'uploaded', file }
  host.emit('upload', uploaded)
}
