import { html, nothing } from 'lit'
import type { Impact } from '../../src/features/designing/impact.js'
import type { PreviewStore } from '../../src/features/designing/preview-store.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import { sh } from '../../src/foundations/rdf/namespaces.js'
import { isNamed, type Term } from '../../src/foundations/rdf/terms.js'
import type { ValidationResult } from '../../src/shacl/validation/report.js'
import { icon } from '../ui/icons.js'
import type { Desk } from './desk.js'

const MOST_LISTED = 50
const MOST_REASONS = 3

/** How many existing records the edits would make invalid, and which. */
export function impactNotice({ host, t }: Desk, preview: PreviewStore, show: (record: Term) => void): unknown {
  const impact = preview.impact.value
  if (!impact) return html`<div class="impact" role="status"></div>`
  const { labels, definitions } = preview.store
  const { locale } = host
  const reason = ({ path, message }: ValidationResult): string => {
    if (!isNamed(path)) return message
    const { graph } = definitions.shapes
    const names = graph.subjects(sh.path, path).flatMap(field => graph.objects(field, sh.name))
    return `${bestText(names, locale.languages) ?? labels.name(path, locale)}: ${message}`
  }
  const item = ({ record, problems }: Impact['broken'][number]): unknown => {
    const name = labels.label(record, locale)
    const link = html`<button type="button" class="quiet" dir="auto" @click=${() => show(record)}>${name}</button>`
    return html`<li>
      ${isNamed(record) ? link : name}
      <span class="muted" dir="auto">${[...new Set(problems.map(reason))].slice(0, MOST_REASONS).join(' ')}</span>
    </li>`
  }
  const { broken, stillInvalid } = impact
  const unlisted = broken.length - MOST_LISTED
  const earlier = stillInvalid ? t('invalidBefore', { count: stillInvalid }) : ''
  const list = html`<details class="notice warning">
    <summary>${t('wouldBreak', { count: broken.length })}</summary>
    <ul>
      ${broken.slice(0, MOST_LISTED).map(item)}
    </ul>
    ${unlisted > 0 ? html`<p class="muted">${t('andMore', { count: unlisted })}</p>` : nothing}
  </details>`
  const allWell = html`<p class="verdict good">${icon('check')}${t('breaksNothing')} ${earlier}</p>`
  return html`<div class="impact" role="status">${broken.length ? list : allWell}</div>`
}
