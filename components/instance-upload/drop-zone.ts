import { css, html, nothing } from 'lit'
import type { Workspace } from '../../src/store/workspace.js'
import type { InstanceSelect } from '../instance-select/instance-select.js'
import { addStyles } from '../ui/add-styles.js'
import { icon } from '../ui/icons.js'
import type { InstanceUpload, Transfer } from './instance-upload.js'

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

export interface UploadState {
  workspace: Workspace
  transfer?: Transfer
  onPick(value: string): void
  /** More than one file was dropped. */
  onSeveral(first: File): void
}

export function renderUpload(host: InstanceUpload, { workspace, transfer, onPick, onSeveral }: UploadState): unknown {
  const { locale, label, renderRoot } = host
  addStyles(renderRoot as ShadowRoot, [styles])
  const isBusy = transfer && 'controller' in transfer
  const state =
    transfer &&
    locale.t(transfer.phase === 'failed' ? 'uploadFailed' : transfer.phase, {
      name: transfer.file.name,
      cause: 'cause' in transfer ? transfer.cause : '',
    })
  const onDrag = (event: DragEvent): void => {
    const zone = event.currentTarget as HTMLElement
    event.preventDefault()
    zone.classList.toggle('over', event.type === 'dragover')
  }
  const onDrop = (event: DragEvent): void => {
    const [file, ...others] = event.dataTransfer?.files ?? []
    onDrag(event)
    event.stopPropagation()
    if (others.length) onSeveral(file)
    else if (file) void host.upload(file)
  }
  const onChoose = ({ target }: Event): void => {
    const input = target as HTMLInputElement
    if (input.files?.length) void host.upload(input.files[0])
    input.value = ''
  }
  const retry = (): void => {
    host.focus()
    void host.upload(transfer!.file)
  }
  const select = html`<instance-select
    label=${label}
    of-class=${host.ofClass ?? nothing}
    .value=${host.value}
    .givenWorkspace=${workspace}
    @change=${({ target }: Event) => onPick((target as InstanceSelect).value)}
  ></instance-select>`
  return html`${host.onFile ? nothing : select}
    <div
      class="zone actions"
      part="drop-zone"
      role="group"
      aria-label=${label || nothing}
      @dragover=${onDrag}
      @dragleave=${onDrag}
      @drop=${onDrop}
    >
      <span class="state ${transfer?.phase}" role="status">${state}</span>
      ${isBusy ? html`<progress aria-label=${state!} .value=${transfer.done}></progress>` : html`${icon('upload')} ${locale.t('dropFile')}`}
      <button
        type="button"
        class="quiet"
        @click=${() => (isBusy ? host.cancel() : renderRoot.querySelector('input')?.click())}
      >
        ${locale.t(isBusy ? 'cancel' : 'chooseFile')}
      </button>
      ${transfer?.phase === 'failed' ? html`<button type="button" class="quiet" @click=${retry}>${locale.t('retry')}</button>` : nothing}
      <input type="file" hidden accept=${host.accept ?? nothing} @change=${onChoose} />
    </div>`
}
