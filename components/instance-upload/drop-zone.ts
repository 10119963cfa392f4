import { html, nothing } from 'lit'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import type { InstanceSelect } from '../instance-select/instance-select.js'
import { addStyles } from '../ui/add-styles.js'
import { icon } from '../ui/icons.js'
import { styles } from './drop-zone.styles.js'
import { selectRecord, type Transfer, type UploadHost } from './host.js'

export function addStylesTo(host: Host): void {
  addStyles(host.renderRoot as ShadowRoot, [styles])
}

export function renderUpload(host: UploadHost, workspace: Workspace): unknown {
  return html`${host.onFile ? nothing : recordSelect(host, workspace)} ${zone(host)}`
}

function recordSelect(host: UploadHost, workspace: Workspace): unknown {
  const { label, ofClass, value } = host
  return html`<instance-select
    label=${label}
    of-class=${ofClass ?? nothing}
    .value=${value}
    .givenWorkspace=${workspace}
    @change=${({ target }: Event) => selectRecord(host, (target as InstanceSelect).value)}
  ></instance-select>`
}

function zone(host: UploadHost): unknown {
  const { locale, label, renderRoot, transfer } = host
  const status = transfer && statusOf(transfer, locale)
  const isBusy = transfer && 'controller' in transfer
  const onDrop = (event: DragEvent): void => {
    const [file, ...others] = event.dataTransfer?.files ?? []
    onDrag(event)
    event.stopPropagation()
    if (others.length) host.transfer = { phase: 'failed', file, cause: locale.t('oneFileOnly') }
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
