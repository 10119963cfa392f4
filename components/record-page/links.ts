import { html, nothing, type TemplateResult } from 'lit'
import type { Place } from '../../src/foundations/graph/places.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import type { Workspace } from '../../src/store/workspace.js'
import { ChangeWording } from '../widgets/changes/change-table.js'
import { recordLink } from '../widgets/viewers/index.js'

/** The records that link here, each with the name of the property that does. */
export function linkList(
  workspace: Workspace,
  places: Place[],
  locale: Locale,
  { limit, isPlain }: { limit: number; isPlain?: boolean },
): TemplateResult {
  const wording = new ChangeWording(workspace, workspace.graph.watched, locale)
  const item = ({ record, predicate }: Place): TemplateResult => {
    const label = workspace.labels.label(record, locale)
    return html`<li>
      ${isPlain ? html`<bdi>${label}</bdi>` : recordLink(record, label)}
      <span class="muted">${predicate && wording.property(record, predicate)}</span>
    </li>`
  }
  return html`<ul class="link-list">
    ${places.slice(0, limit).map(item)}
    ${isPlain && places.length > limit ? html`<li class="muted">${locale.t('moreProblems', { count: places.length - limit })}</li>` : nothing}
  </ul>`
}
