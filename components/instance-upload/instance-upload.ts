import { property, state } from 'lit/decorators.js'
import type { Transfers } from '../../src/features/editing/transfers.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { Workspace } from '../../src/store/workspace.js'
import { StoreElement } from '../base/store-element.js'
import { waitForPart, type Wait } from '../controllers/readiness.js'
import { partWithTexts } from '../ui/field-parts.js'
import type { FileHandler, Transfer } from './host.js'

const dropZone = partWithTexts(() => import('./drop-zone.js'))

/**
 * Uploads a file and makes a record of it, by the templates that the config gives its class. That record is then selected.
 *
 * @tag instance-upload
 * @event change - A record was uploaded or picked. `value` is its IRI.
 * @event upload - A file has arrived. `detail` has its `name`, `size`, `hash`, `annexKey` and `downloadUrl`.
 * @csspart drop-zone - The area to drop a file on.
 *
 * @example
 * <instance-upload of-class="ex:Document" label="Report" accept=".pdf"></instance-upload>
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

  /** @internal */
  @state() transfer?: Transfer

  /**
   * Uploads a file as if it had been dropped. Resolves when that has succeeded, failed or been cancelled.
   *
   * @example
   * await element.upload(new File(['a,b'], 'table.csv', { type: 'text/csv' }))
   */
  async upload(file: File): Promise<void> {
    this.cancel()
    const controller = new AbortController()
    this.transfer = { phase: 'hashing', file, done: 0, controller }
    controller.signal.addEventListener('abort', () => {
      this.transfer = undefined
    })
    const outcome = this.send(file, controller)
    this.transfers?.add(controller, outcome)
    await outcome
  }

  private async send(file: File, controller: AbortController): Promise<boolean> {
    const store = this.workspace?.store
    try {
      const [{ sendFile }] = await Promise.all([import('./sending.js'), this.whenLoaded()])
      await sendFile(this, store ?? this.workspace!.store, file, controller)
      return true
    } catch (error) {
      if (controller.signal.aborted) return false
      const cause = messageOf(error)
      this.transfer = { phase: 'failed', file, cause }
      if (!this.isConnected) store?.warn(this.locale.t('uploadFailed', { name: file.name, cause }))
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
    const part = dropZone.current
    if (!part) return waitForPart()
    part.addStylesTo(this)
  }

  protected override renderContent(workspace: Workspace): unknown {
    return dropZone.current?.renderUpload(this, workspace)
  }
}
