import { html, nothing, type TemplateResult } from 'lit'
import { className, mayCreate, mayEdit } from '../../src/features/browsing/classes.js'
import type { OpenRecord } from '../../src/features/browsing/open-record.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { rdf } from '../../src/foundations/rdf/namespaces.js'
import { isNamed, type Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import { icon, iconButton } from '../ui/icons.js'

export interface RecordActions {
  edit(): void
  duplicate(): void
  delete(): void
}

/** A record's name, kinds and IRI, and the buttons for what the config allows. Without `actions` it has none. */
export function recordHeading(record: OpenRecord, locale: Locale, actions?: RecordActions): TemplateResult {
  const { workspace, session, isEditing } = record
  const { subject, isNew } = session
  const types = session.graph.watched.objects(subject, rdf.type)
  const kinds = types.map(type => className(workspace, type, locale)).join(', ')
  const name = isNew ? locale.t('newRecord', { name: kinds }) : workspace.labels.label(subject, locale)
  const details = html`<p class="help">${kinds}</p>
    ${isNamed(subject) ? html`<p class="node-id">${subject.value}</p>` : nothing}`
  const buttons = actions && actionButtons(workspace, types, locale, actions)
  return html`<div class="heading">
    <div class="title" part="title">
      <h2 tabindex="-1"><bdi>${name}</bdi></h2>
      ${isNew ? nothing : details}
    </div>
    ${isEditing.value ? nothing : html`<div class="actions" part="buttons">${buttons}</div>`}
  </div>`
}

function actionButtons({ store }: Workspace, types: Term[], locale: Locale, actions: RecordActions): TemplateResult {
  const canEdit = mayEdit(store.definitions, types)
  const canCopy = types.every(type => mayCreate(store.definitions, type))
  const editButton = html`<button type="button" class="button" @click=${actions.edit}>
    ${icon('edit')}${locale.t('editRecord')}
  </button>`
  const copyButton = iconButton('copy', locale.t('duplicate'), actions.duplicate)
  const deleteButton = iconButton('bin', locale.t('delete'), actions.delete)
  return html`${canEdit ? editButton : nothing} ${canCopy ? copyButton : nothing} ${canEdit ? deleteButton : nothing}`
}
