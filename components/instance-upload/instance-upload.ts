import { property, state } from 'lit/decorators.js'
import type { Transfers } from '../../src/features/editing/transfers.js'
import type { UploadedFile } from '../../src/features/uploads/uploader.js'
import { adding } from '../../src/foundations/graph/changeset.js'
import { moreEnglish } from '../../src/foundations/i18n/locale.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import type { Workspace } from '../../src/store/workspace.js'
import { StoreElement } from '../base/store-element.js'
import { waitForPart, type Wait } from '../controllers/readiness.js'
import type { Transfer } from './drop-zone.js'

export type FileHandler = (file: UploadedFile) => void | Promise<void>

const dropZone = new LazyPart(() => import('./drop-zone.js'))

/**
 * Uploads a file and makes a record of it, by the templates that the config gives its class. That record is then selected.
 *
 * @tag instance-upload
 * @event change - A record was uploaded or picked. `value` is its IRI.
 * @event upload - A file has arrived. `detail` has its `name`, `size`, `hash`, `annexKey` and `downloadUrl`.
 * @csspart drop-zone - The area to drop a file on.
 */
export class InstanceUpload extends StoreElement {
  /** The class of the record. */
  @property({ attribute: 'of-class' }) ofClass?: string
  /** The IRI of the selected record. */
  @property() value = ''
  /** The visible and accessible name. */
  @property() label = ''
  /** The kinds of file that the file picker offers, as for `<input type="file">`. */
  @property() accept?: string
  /** @internal Takes the file in place of this element, which then shows no select. */
  @property({ attribute: false }) onFile?: FileHandler

  /** @internal Those of the form that this is a field of. */
  @property({ attribute: false }) transfers?: Transfers

  @state() private transfer?: Transfer

  /**
   * Uploads a file as if it had been dropped. Resolves when that has succeeded, failed or been cancelled.
   *
   * @example
   * await element.upload(new File(['a,b'], 'table.csv', { type: 'text/csv' }))
   */
  async upload(file: File): Promise<void> {
    this.cancel()
    const controller = new AbortController()
    const outcome = this.send(file, controller)
    this.transfers?.add(controller, outcome)
    await outcome
  }

  private async send(file: File, controller: AbortController): Promise<boolean> {
    const { signal } = controller
    const store = this.workspace?.store
    const onProgress = (phase: 'hashing' | 'uploading', done: number): void => {
      if (!signal.aborted) this.transfer = { phase, file, done, controller }
    }
    signal.addEventListener('abort', () => {
      this.transfer = undefined
    })
    onProgress('hashing', 0)
    try {
      const [{ uploadFile }] = await Promise.all([import('../../src/features/uploads/upload.js'), this.whenLoaded()])
      const uploaded = await uploadFile(store ?? this.workspace!.store, file, { signal, onProgress })
      await (this.onFile ?? this.addRecord)(uploaded)
      this.transfer = { phase: 'uploaded', file }
      this.emit('upload', uploaded)
      return true
    } catch (error) {
      if (signal.aborted) return false
      this.transfer = { phase: 'failed', file, cause: messageOf(error) }
      if (!this.isConnected) store?.warn(this.locale.t('uploadFailed', { name: file.name, cause: messageOf(error) }))
      this.reportError(error)
      return false
    }
  }

  /** Stops the upload that is running. */
  cancel(): void {
    if (this.transfer && 'controller' in this.transfer) this.transfer.controller.abort()
    this.transfer = undefined
  }

  override focus(): void {
    this.renderRoot.querySelector<HTMLElement>('.zone button')?.focus()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    // An element that is only moved keeps its upload, and so does the field of a form.
    queueMicrotask(() => {
      if (!this.isConnected && !this.transfers) this.cancel()
    })
  }

  protected override prepare(): Wait | void {
    const [part, texts] = [dropZone.current, moreEnglish.current]
    if (!part || !texts) return waitForPart()
    part.addStylesTo(this)
  }

  protected override renderContent(workspace: Workspace): unknown {
    return dropZone.current?.renderUpload(this, {
      workspace,
      transfer: this.transfer,
      onPick: value => this.select(value),
      onRefuse: failure => {
        this.transfer = failure
      },
    })
  }

  private readonly addRecord: FileHandler = async file => {
    const { fileRecord } = await import('../../src/features/uploads/file-record.js')
    const workspace = this.workspace!
    const type = this.ofClass ? workspace.store.definitions.resolve(this.ofClass) : undefined
    const { record, quads } = fileRecord(workspace, type, file)
    workspace.edit(adding(quads))
    this.select(record.value)
  }

  private select(value: string): void {
    this.value = value
    this.dispatchEvent(new Event('change', { bubbles: true }))
  }
}
