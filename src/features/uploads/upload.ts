import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import { Pacer } from '../../foundations/util/pacing.js'
import type { Store } from '../../store/store.js'
import type { FileFacts, UploadContext, UploadedFile } from './uploader.js'
import { uploadersPlugin } from './uploaders.js'

export interface UploadOptions {
  signal: AbortSignal
  onProgress(phase: 'hashing' | 'uploading', done: number): void
}

const SLICE_BYTES = 1 << 21
const knownFacts = new WeakMap<File, FileFacts>()

/** Reads a slice at a time. WebCrypto could only hash the whole file at once, in memory. */
async function examineFile(file: File, { signal, onProgress }: UploadOptions): Promise<FileFacts> {
  const hasher = sha256.create()
  const pacer = new Pacer(signal)
  for (let start = 0; start < file.size; start += SLICE_BYTES) {
    hasher.update(new Uint8Array(await file.slice(start, start + SLICE_BYTES).arrayBuffer()))
    if (!pacer.isDue) continue
    onProgress('hashing', start / file.size)
    await pacer.pause()
  }
  const hash = bytesToHex(hasher.digest())
  const extension = /(?<=.)\.[a-z0-9]+$/.exec(file.name.toLowerCase())?.[0] ?? ''
  const mediaType = file.type || 'application/octet-stream'
  return { name: file.name, size: file.size, mediaType, hash, annexKey: `SHA256E-s${file.size}--${hash}${extension}` }
}

/** XMLHttpRequest, because fetch does not report how much has been sent. */
function sender(store: Store, file: File, { signal, onProgress }: UploadOptions): UploadContext['send'] {
  return (method, url, headers) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted()
      const request = new XMLHttpRequest()
      request.open(method, url)
      for (const [name, value] of Object.entries({ ...store.http.headersFor(url), ...headers }))
        request.setRequestHeader(name, value)
      request.upload.onprogress = ({ loaded, total }) => onProgress('uploading', loaded / (total || 1))
      request.onerror = () =>
        reject(
          Object.assign(new Error('the server could not be reached, or it does not allow requests from this page'), {
            status: 0,
          }),
        )
      request.onabort = () => reject(signal.reason)
      request.onload = () => {
        const { status, statusText, responseText: text } = request
        const location = /^location: *(\S+)/im.exec(request.getAllResponseHeaders())?.[1]
        if (status >= 200 && status < 300) resolve({ text, location })
        else reject(Object.assign(new Error(`the server answered ${status} ${statusText}`.trim()), { status, text }))
      }
      signal.addEventListener('abort', () => request.abort())
      request.send(file)
    })
}

export async function uploadFile(store: Store, file: File, options: UploadOptions): Promise<UploadedFile> {
  const { config } = store.definitions
  const uploaders = store.plugins.with(uploadersPlugin).parts('uploaders').flat()
  const added = uploaders.filter(each => !uploadersPlugin.uploaders.includes(each))
  const name =
    config.upload?.uploader ??
    added[0]?.name ??
    ((config.use_gitannex_p2phttp ?? config.gitannex_p2phttp_config) ? 'git-annex' : 'put')
  const uploader = uploaders.find(each => each.name === name)
  if (!uploader) throw new Error(`there is no uploader named “${name}”`)

  // A retry need not hash the file again.
  const facts = knownFacts.get(file) ?? (await examineFile(file, options))
  knownFacts.set(file, facts)
  const { signal } = options
  const onProgress = (done: number): void => options.onProgress('uploading', done)
  onProgress(0)
  const downloadUrl = await uploader.upload(file, {
    facts,
    config,
    signal,
    onProgress,
    send: sender(store, file, options),
  })
  signal.throwIfAborted()
  return { ...facts, downloadUrl }
}
