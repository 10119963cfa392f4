import { html, nothing } from 'lit'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import type { InstanceSelect } from '../instance-select/instance-select.js'
import { addStyles } from '../ui/add-styles.js'
import { icon } from '../ui/icons.js'
import { styles } from './drop-zone.styles.js'

export type Transfer =
  | { phase: 'hashing' | 'uploading'; file: File; done: number; controller: AbortController }
  | { phase: 'uploaded' | 'failed'; file: File; cause?: string }

interface UploadHost extends Host {
  readonly ofClass?: string
  readonly value: string
  readonly label: string
  readonly accept?: string
  readonly onFile?: unknown
  upload(file: File): Promise<void>
  cancel(): void
}

interface UploadState {
  workspace: Workspace
  transfer?: Transfer
  onPick(value: string): void
  /** What was dropped cannot be uploaded. */
  onRefuse(failure: Transfer): void
}

export function addStylesTo(host: Host): void {
  addStyles(host.renderRoot as ShadowRoot, [styles])
}

export function renderUpload(host: UploadHost, state: UploadState): unknown {
  return html`${host.onFile ? nothing : recordSelect(host, state)} ${zone(host, state)}`
}

function recordSelect({ label, ofClass, value }: UploadHost, { workspace, onPick }: UploadState): unknown {
  return html`<instance-select
    label=${label}
    of-class=${ofClass ?? nothing}
    .value=${value}
    .givenWorkspace=${workspace}
    @change=${({ target }: Event) => onPick((target as InstanceSelect).value)}
  ></instance-select>`
}

function zone(host: UploadHost, { transfer, onRefuse }: UploadState): unknown {
  const { locale, label, renderRoot } = host
  const status = transfer && statusOf(transfer, locale)
  const isBusy = transfer && 'controller' in transfer
  const onDrop = (event: DragEvent): void => {
    const [file, ...others] = event.dataTransfer?.files ?? []
    onDrag(event)
    event.stopPropagation()
    if (others.length) onRefuse({ phase: 'failed', file, cause: locale.t('oneFileOnly') })
    else if (file) void host.upload(file)
  }
  const onChoose = ({ target }: Event): void => {
    const input = target as HTMLInputElement
    if (input.files?.length) void host.upload(input.files[0])
    input.value = ''
  }
  const onClick = (): void => (isBusy ? host.cancel() : renderRoot.querySelector('input')?.click())
  const progressOrHint = isBusy
    ? html`<progress aria-label=${status} .value=${transfer.done}></progress>`
    : html`${icon('upload')} ${locale.t('dropFile')}`
  return html`<div
    class="zone actions"
    part="drop-zone"
    role="group"
    aria-label=${label || nothing}
    @dragover=${onDrag}
    @dragleave=${onDrag}
    @drop=${onDrop}
  >
    <span class="state ${transfer?.phase}" role="status">${status}</span>
    ${progressOrHint}
    <button type="button" class="quiet" @click=${onClick}>${locale.t(isBusy ? 'cancel' : 'chooseFile')}</button>
    ${transfer?.phase === 'failed' ? retryButton(host, transfer.file) : nothing}
    <input type="file" hidden accept=${host.accept ?? nothing} @change=${onChoose} />
  </div>`
}

function retryButton(host: UploadHost, file: File): unknown {
  const retry = (): void => {
    host.focus()
    void host.upload(file)
  }
  return html`<button type="button" class="quiet" @click=${retry}>${host.locale.t('retry')}</button>`
}

function statusOf(transfer: Transfer, locale: Locale): string {
  const { name } = transfer.file
  if (transfer.phase === 'failed') return locale.t('uploadFailed', { name, cause: transfer.cause })
  return locale.t(transfer.phase, { name })
}

function onDrag(event: DragEvent): void {
  const { classList } = event.currentTarget as HTMLElement
  event.preventDefault()
  classList.toggle('over', event.type === 'dragover')
}
