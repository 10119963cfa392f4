import { html, nothing, type TemplateResult } from 'lit'
import type { Session } from '../../src/features/editing/session.js'
import { persistenceOf } from '../../src/features/persistence/plugin.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import type { Store } from '../../src/store/store.js'
import { partWithTexts } from './field-parts.js'
import { icon } from './icons.js'

export const errorNotice = (message: string, action?: unknown): TemplateResult =>
  html`<div class="notice error" part="error" role="alert">
    ${icon('alert')}
    <p dir="auto">${message}</p>
    ${action}
  </div>`

export const retryNotice = (message: string, locale: Locale, retry: () => void): TemplateResult =>
  errorNotice(message, html`<button type="button" class="button" @click=${retry}>${locale.t('retry')}</button>`)

export function fetchFailureNotice(store: Store, locale: Locale): unknown {
  const fetcher = fetcherOf(store)
  const failure = fetcher?.failure.value
  return failure ? retryNotice(failure.message, locale, () => fetcher.retry()) : nothing
}

export function loadingNotice(store: Store | undefined, locale: Locale, text?: string): TemplateResult {
  const state = store?.state.value
  const { name, done } = state?.status === 'loading' ? state : { name: undefined, done: undefined }
  const label = text ?? (name ? locale.t('loadingNamed', { name: name.split('/').pop() }) : locale.t('loading'))
  return html`<div class="loading" part="loading">
    <span class="muted" role="status">${label}</span><progress aria-label=${label} value=${done ?? nothing}></progress>
  </div>`
}

export function warningsNotice({ warnings }: Store, locale: Locale): unknown {
  if (!warnings.length) return nothing
  return html`<details class="notice warning" part="warnings" ?open=${warnings.length === 1}>
    <summary>${locale.t('warnings', { count: warnings.length })}</summary>
    <ul>
      ${warnings.map(warning => html`<li dir="auto">${warning}</li>`)}
    </ul>
  </details>`
}

const keptChanges = partWithTexts(() => import('./kept-changes.js'))

/** Offers what a closed page left behind: for the store, or for one form. */
export function keptChangesNotice(store: Store, locale: Locale, session?: Session): unknown {
  const persistence = persistenceOf(store).value
  return persistence && keptChanges.current?.renderKeptChanges(persistence, locale, session)
}
