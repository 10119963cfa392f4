import { html } from 'lit'
import type { Place } from '../../src/foundations/graph/places.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { ModalContent } from '../controllers/modal.js'
import { linkList } from './links.js'

/** Asks whether to delete a record, and names what links to it. `links` is missing while they are being fetched. */
export function deleteDialog(
  workspace: Workspace,
  locale: Locale,
  { subject, links, onCancel, onDelete }: { subject: Term; links?: Place[]; onCancel(): void; onDelete(): void },
): ModalContent {
  return {
    title: locale.t('deleteQuestion', { name: workspace.labels.label(subject, locale) }),
    body: links?.length
      ? html`<p>${locale.t('deleteLinks', { count: links.length })}</p>
          ${linkList(workspace, links, locale, { limit: 10, isPlain: true })}`
      : html`<p>${locale.t(links ? 'noLinks' : 'loading')}</p>`,
    footer: html`<button type="button" class="button push" @click=${onCancel}>${locale.t('cancel')}</button>
      <button type="button" class="button danger" ?disabled=${!links} @click=${onDelete}>
        ${locale.t('delete')}
      </button>`,
  }
}
