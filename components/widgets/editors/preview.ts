import { html } from 'lit'
import type { Locale } from '../../../src/foundations/i18n/locale.js'
import type { Term } from '../../../src/foundations/rdf/terms.js'
import { dirOf } from '../../ui/direction.js'
import { markup } from '../../ui/markup.js'

/** Rich text as it will look. It has no images: opening a record to edit it must not tell another host so. */
export const preview = (value: Term, isMarkdown: boolean, locale: Locale): unknown =>
  html`<div class="preview">
    <span class="muted">${locale.t('preview')}</span
    >${markup(value.value, isMarkdown, { showsImages: false, dir: dirOf(value) })}
  </div>`
