import { html, nothing } from 'lit'
import type { Session } from '../../src/features/editing/session.js'
import type { Persistence } from '../../src/features/persistence/persistence.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { icon } from './icons.js'

export function renderKeptChanges(persistence: Persistence, locale: Locale, session?: Session): unknown {
  const cause = !session && persistence.failure.value
  const offers = persistence.offers(session).map(edit => {
    const time = new Date(edit.savedAt).toLocaleString(locale.tag, { dateStyle: 'medium', timeStyle: 'short' })
    return html`<div class="notice" part="kept-changes" role="status">
      <p>${locale.t(session ? 'foundDraft' : 'foundChanges', { time })}</p>
      <button type="button" class="button primary" @click=${() => persistence.restore(edit, session)}>
        ${locale.t('restore')}
      </button>
      <button type="button" class="button" @click=${() => persistence.forget(edit)}>${locale.t('discard')}</button>
    </div>`
  })
  return [
    cause
      ? html`<div class="notice warning" role="alert">
          ${icon('alert')}
          <p>${locale.t('cannotKeep', { cause })}</p>
        </div>`
      : nothing,
    offers,
  ]
}
