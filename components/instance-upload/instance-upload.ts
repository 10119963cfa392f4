import { css, html, nothing } from 'lit'
import { property, state } from 'lit/decorators.js'
import { adding } from '../../src/graph/changeset.js'
import { messageOf } from '../../src/rdf/formats/parsing.js'
import type { Transfers } from '../../src/store/editing/transfers.js'
import type { UploadedFile } from '../../src/store/uploads/uploader.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { InstanceSelect } from '../instance-select/instance-select.js'
import { icon } from '../shared/icons.js'
import { StoreElement } from '../shared/store-element.js'
import { theme } from '../shared/theme.styles.js'

export type FileHandler = (file: UploadedFile) => void | Promise<void>

type Transfer =
  | { phase: 'hashing' | 'uploading'; file: File; done: number; controller: AbortController }
  | { phase: 'uploaded' | 'failed'; file: File; cause?: string }

const styles = css`
  instance-select {
    margin-block-end: 0.4em;
  }
  .zone {
    justify-content: center;
    gap: 0.15em 0.3em;
    padding: 0.8em;
    border: 1px dashed var(--_border);
    border-radius: var(--_radius);
    color: var(--_muted);
    font-size: 0.93em;
    overflow-wrap: anywhere;
  }
  :host([compact]) .zone {
    padding-block: 0.1em;
    border-color: var(--_line);
  }
  .zone.over {
    border-color: var(--_accent);
    background: var(--_hover);
  }
  .zone .quiet {
    padding-inline: 0.2em;
    font-size: 1em;
  }
  .state {
    flex-basis: 100%;
    text-align: center;
  }
  .state:empty {
    position: absolute;
  }
  .failed {
    color: var(--_danger);
  }
`

/**
 * Uploads a file and makes a record of it, by the templates that the config gives its class. That record is then selected.
 *
 * @tag instance-upload
 * @event change - A record was uploaded or picked. `value` is its IRI.
 * @event upload - A file has arrived. `detail` has its `name`, `size`, `hash`, `annexKey` and `downloadUrl`.
 * @csspart drop-zone - The area to drop a file on.
 */
export class InstanceUpload extends StoreElement {
  static override styles = [theme, styles]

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
  @state() private isOver = false

  /** Uploads a file as if it had been dropped. Resolves when that has succeeded, failed or been cancelled. */
  async upload(file: File): Promise<void> {
    this.cancel()
    const controller = new AbortController()
    const outcome = this.send(file, controller)
    this.transfers?.add(controller, outcome)
    await outcome
  }

  private async send(file: File, controller: AbortController): Promise<boolean> {
    const { signal } = controller
    const store = this.space?.store
    const onProgress = (phase: 'hashing' | 'uploading', done: number): void => {
      if (!signal.aborted) this.transfer = { phase, file, done, controller }
    }
    signal.addEventListener('abort', () => (this.transfer = undefined))
    onProgress('hashing', 0)
    try {
      const [{ uploadFile }] = await Promise.all([import('../../src/store/uploads/upload.js'), this.whenLoaded()])
      const uploaded = await uploadFile(store ?? this.space!.store, file, { signal, onProgress })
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
    queueMicrotask(() => this.isConnected || this.transfers || this.cancel())
  }

  protected renderContent(space: Workspace): unknown {
    const { locale, transfer } = this
    const isBusy = transfer && 'controller' in transfer
    const name = transfer?.file.name
    const state =
      transfer &&
      locale.t(transfer.phase === 'failed' ? 'uploadFailed' : transfer.phase, {
        name,
        cause: 'cause' in transfer ? transfer.cause : '',
      })
    const pick = (): void => this.renderRoot.querySelector('input')?.click()
    return html`${this.onFile ? nothing : html`<instance-select label=${this.label} of-class=${this.ofClass ?? nothing} .value=${this.value} .workspace=${space} @change=${this.onPick}></instance-select>`}
      <div
        class="zone actions ${this.isOver ? 'over' : ''}"
        part="drop-zone"
        role="group"
        aria-label=${this.label || nothing}
        @dragover=${this.onDragOver}
        @dragleave=${() => (this.isOver = false)}
        @drop=${this.onDrop}
      >
        <span class="state ${transfer?.phase}" role="status">${state}</span>
        ${isBusy ? html`<progress aria-label=${state!} .value=${transfer.done}></progress>` : html`${icon('upload')} ${locale.t('dropFile')}`}
        <button type="button" class="quiet" @click=${isBusy ? this.cancel : pick}>
          ${locale.t(isBusy ? 'cancel' : 'chooseFile')}
        </button>
        ${transfer?.phase === 'failed' ? html`<button type="button" class="quiet" @click=${() => (this.focus(), this.upload(transfer.file))}>${locale.t('retry')}</button>` : nothing}
        <input type="file" hidden accept=${this.accept ?? nothing} @change=${this.onChoose} />
      </div>`
  }

  private readonly addRecord: FileHandler = async file => {
    const { fileRecord } = await import('../../src/store/uploads/file-record.js')
    const space = this.space!
    const { record, quads } = fileRecord(
      space,
      this.ofClass ? space.store.setup.resolve(this.ofClass) : undefined,
      file,
    )
    space.edit(adding(quads))
    this.select(record.value)
  }

  private select(value: string): void {
    this.value = value
    this.dispatchEvent(new Event('change', { bubbles: true }))
  }

  private onPick({ target }: Event): void {
    this.select((target as InstanceSelect).value)
  }

  private onChoose({ target }: Event): void {
    const input = target as HTMLInputElement
    if (input.files?.length) void this.upload(input.files[0])
    input.value = ''
  }

  private onDragOver(event: DragEvent): void {
    event.preventDefault()
    this.isOver = true
  }

  private onDrop(event: DragEvent): void {
    const [file, ...others] = event.dataTransfer?.files ?? []
    event.preventDefault()
    event.stopPropagation()
    this.isOver = false
    if (others.length) this.transfer = { phase: 'failed', file, cause: this.locale.t('oneFileOnly') }
    else if (file) void this.upload(file)
  }
}
