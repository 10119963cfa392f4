import { html, nothing, type TemplateResult } from 'lit'
import type { Locale, TextKey } from '../../src/foundations/i18n/locale.js'
import { icon } from '../ui/icons.js'

export interface FormButtons {
  locale: Locale
  /** In place of "Save". */
  saveLabel?: string
  status?: TextKey
  onSave(): void
  onReset(): void
  /** Missing where the record cannot be duplicated. */
  onDuplicate?(): void
}

export function formButtons({ locale, saveLabel, status, onSave, onReset, onDuplicate }: FormButtons): TemplateResult {
  const isSaved = status === 'saved'
  const statusText = html`${isSaved ? icon('check') : nothing}${status && locale.t(status)}`
  const duplicate =
    onDuplicate &&
    html`<button type="button" class="quiet push" @click=${onDuplicate}>
      ${icon('copy')}${locale.t('duplicate')}
    </button>`
  return html`<div class="form-buttons actions" part="buttons" @mousedown=${(event: Event) => event.preventDefault()}>
    <button type="button" class="button primary" part="save-button" @click=${onSave}>
      ${saveLabel || locale.t('save')}
    </button>
    <button type="button" class="button" part="reset-button" @click=${onReset}>${locale.t('reset')}</button>
    <span class=${isSaved ? 'saved' : 'muted'} role="status">${statusText}</span>
    ${duplicate}
  </div>`
}
