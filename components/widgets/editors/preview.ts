import { html } from 'lit'
import type { Locale } from '../../../src/foundations/i18n/locale.js'
import { markup } from '../../ui/markup.js'

/** Rich text as it will look. It has no images: opening a record to edit it must not tell another host so. */
export const preview = (text: string, isMarkdown: boolean, locale: Locale): unknown =>
  html`<div class="preview">
    <span class="muted">${locale.t('preview')}</span>${markup(text, isMarkdown, { showsImages: false })}
  </div>`
