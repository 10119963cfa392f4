import { html, nothing, type TemplateResult } from 'lit'
import { linksTo } from '../../src/features/changes/links.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import type { Place } from '../../src/foundations/graph/places.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import { ChangeWording } from '../widgets/changes/change-table.js'
import { recordLink } from '../widgets/viewers/index.js'

/** Asks the server for the links to a record, where there is one. They are missing until it has answered. */
export function fetchedLinksTo({ store, graph }: Workspace, record: Term): Place[] | undefined {
  const haveArrived = fetcherOf(store)?.has([{ object: record }], false) ?? true
  return haveArrived ? linksTo(graph.watched, record) : undefined
}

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
  const leftOut = places.length - limit
  const more = html`<li class="muted">${locale.t('moreProblems', { count: leftOut })}</li>`
  return html`<ul class="link-list">
    ${places.slice(0, limit).map(item)} ${isPlain && leftOut > 0 ? more : nothing}
  </ul>`
}

export function linkSection(
  workspace: Workspace,
  places: Place[],
  locale: Locale,
  { limit, showMore }: { limit: number; showMore(): void },
): TemplateResult {
  const more = html`<button type="button" class="quiet add" @click=${showMore}>${locale.t('showMore')}</button>`
  return html`<section class="links" part="links">
    <h3 class="group-title">${locale.t('linkedFrom')}</h3>
    ${linkList(workspace, places, locale, { limit })} ${places.length > limit ? more : nothing}
  </section>`
}

/** The way back to the records that were left with unsaved edits. */
export function unsavedLinks({ labels }: Workspace, records: Term[], locale: Locale): unknown {
  if (!records.length) return nothing
  const links = records.map(record => recordLink(record, labels.label(record, locale)))
  return html`<p class="unsaved">${locale.t('unsavedIn')} ${links}</p>`
}
