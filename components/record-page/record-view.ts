import '../shacl-form/index.js'
import { signal, untracked } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { className, mayCreate, mayEdit } from '../../src/features/browsing/classes.js'
import { OpenRecord, type RecordRequest } from '../../src/features/browsing/open-record.js'
import { linksTo } from '../../src/features/changes/links.js'
import { blockingProblems } from '../../src/features/editing/all-problems.js'
import { saveWithEffects } from '../../src/features/editing/saving.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import type { Place } from '../../src/foundations/graph/places.js'
import { readIri, type Prefixes } from '../../src/foundations/rdf/iris.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import { rdf } from '../../src/foundations/rdf/namespaces.js'
import { isNamed } from '../../src/foundations/rdf/terms.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import { modelName } from '../../src/store/definitions/names.js'
import type { Workspace } from '../../src/store/workspace.js'
import { rendered } from '../base/rendered.js'
import type { View } from '../controllers/lazy-view.js'
import { Modal, modalStyles } from '../controllers/modal.js'
import { NotGivenYet, StillLoading } from '../controllers/temporary.js'
import { buildVisibleChunks } from '../form-body/chunk.js'
import { focusInside, FormView } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import { tabList, tabStyles } from '../form-body/tabs.js'
import { icon, iconButton } from '../ui/icons.js'
import { errorNotice } from '../ui/notices.js'
import { referenceTo } from '../ui/references.js'
import { steadyButtons } from '../ui/steady-buttons.js'
import { recordLink } from '../widgets/viewers/index.js'
import { viewStyles } from '../widgets/viewers/view.styles.js'
import { deleteDialog } from './delete-dialog.js'
import { linkList } from './links.js'
import type { RecordPage } from './record-page.js'
import { styles } from './record-page.styles.js'
import { scrollClearOfButtons } from './sticky-buttons.js'

const LINKS_AT_A_TIME = 20

interface Shown {
  key: string
  definitions: unknown
  record: OpenRecord
  form: FormView
}

export class RecordView implements View {
  readonly styles = [...formBodyStyles, viewStyles, tabStyles, modalStyles, styles]
  private readonly state = signal<{
    key?: string
    isCopy?: boolean
    isDeleting?: boolean
    failure?: string
    links?: number
  }>({})
  /** Records that were left with unsaved edits keep them. */
  private readonly parked = new Map<string, Shown>()
  private readonly modal: Modal
  private shown?: Shown
  private prefixes: Prefixes = {}

  constructor(private readonly host: RecordPage) {
    this.modal = new Modal(host, { isDirty: () => false, close: () => this.update({ isDeleting: false }) })
  }

  get isDirty(): boolean {
    return [this.shown, ...this.parked.values()].some(each => each?.record.session.isDirty)
  }

  render(workspace: Workspace): unknown {
    const { locale, subject: reference, ofClass } = this.host
    const fetcher = fetcherOf(workspace.store)
    const {
      store: { definitions },
      graph,
    } = workspace
    this.prefixes = definitions.prefixes
    if (!reference && !ofClass) throw new NotGivenYet('<record-page> needs a subject, or a class for a new record')
    const state = this.state.value.key === this.key ? this.state.value : {}
    const subject = reference ? definitions.resolve(reference) : undefined
    const key = `${this.key} ${!!state.isCopy}`
    if (subject && this.shown?.key !== key && fetcher && !fetcher.hasRecord(subject)) throw new StillLoading()
    // A draft of a record that has been deleted stays, with its conflict.
    const hasDraft = (): boolean =>
      !!(this.shown?.key === key ? this.shown : this.parked.get(key))?.record.session.isDirty
    if (subject && !graph.watched.describes(subject) && !hasDraft())
      return html`<p class="muted" role="status">${locale.t('noSuchRecord', { name: subject.value })}</p>`
    const { record, form } = this.show(
      workspace,
      key,
      subject ? (state.isCopy ? { copyOf: subject } : { subject }) : { type: definitions.resolve(ofClass!) },
    )
    const [isEditing, { session }] = [record.isEditing.value, record]
    form.configure(locale, { readOnly: !isEditing, inRecordPage: true })
    if (this.host.isConnected) session.open()
    const hasLinks = !session.isNew && (fetcher?.has([{ object: session.subject }], false) ?? true)
    const links = hasLinks ? linksTo(graph.watched, session.subject) : undefined
    const tabs = record.tabs.map(model =>
      model
        ? (bestText(model.tabNames, locale.languages) ?? modelName(model, workspace.labels, locale))
        : locale.t('allProperties'),
    )
    return html`<div @click=${this.onClick} @focusin=${scrollClearOfButtons}>
      ${this.renderUnsaved(workspace)}
      ${this.renderHeading(workspace, record)}${state.failure && errorNotice(state.failure)}
      ${tabs.length > 1 ? tabList('record', tabs, record.tab.value, index => this.showTab(record, index)) : nothing}
      <div
        role=${tabs.length > 1 ? 'tabpanel' : nothing}
        aria-labelledby=${tabs.length > 1 ? `record-tab-${record.tab.value}` : nothing}
      >
        <shacl-form-body .view=${form} .saveAnyway=${() => this.save(record)}></shacl-form-body>
      </div>
      ${isEditing ? this.renderFormButtons(record, form) : links?.length ? this.renderLinks(workspace, links, state.links ?? LINKS_AT_A_TIME) : nothing}
      ${state.isDeleting ? this.renderDeleteDialog(workspace, record, links) : nothing}
    </div>`
  }

  async settle(): Promise<void> {
    await buildVisibleChunks(this.host.renderRoot)
    await this.shown?.record.session.validated()
  }

  focus(): void {
    const { renderRoot } = this.host
    if (!this.shown?.record.isEditing.value || !focusInside(renderRoot.querySelector('shacl-form-node')))
      renderRoot.querySelector('h2')?.focus()
  }

  disconnect(): void {
    this.shown?.record.session.close()
  }

  private get key(): string {
    const { subject, ofClass } = this.host
    return subject ? (readIri(subject, this.prefixes)?.value ?? subject) : `new ${ofClass}`
  }

  private update(change: typeof this.state.value): void {
    const state = this.state.peek()
    this.state.value = { ...(state.key === this.key && state), failure: undefined, ...change, key: this.key }
  }

  private show(workspace: Workspace, key: string, request: RecordRequest): Shown {
    const { definitions } = workspace.store
    const isCurrent = (each?: Shown): each is Shown =>
      each?.key === key &&
      each.record.workspace === workspace &&
      (each.definitions === definitions || each.record.session.isDirty || each.record.isEditing.value)
    if (isCurrent(this.shown)) return this.shown
    return untracked(() => {
      const previous = this.shown
      previous?.record.session.flush()
      previous?.record.session.close()
      if (previous?.record.session.isDirty) this.parked.set(previous.key, previous)
      const kept = this.parked.get(key)
      this.parked.delete(key)
      const record = isCurrent(kept) ? kept.record : new OpenRecord(workspace, request)
      return (this.shown = { key, definitions, record, form: new FormView(record.session) })
    })
  }

  private renderUnsaved({ labels }: Workspace): unknown {
    const { locale } = this.host
    const left = [...this.parked.values()].flatMap(({ record: { request } }) =>
      'subject' in request ? request.subject : [],
    )
    if (!left.length) return nothing
    return html`<p class="unsaved">
      ${locale.t('unsavedIn')} ${left.map(each => recordLink(each, labels.label(each, locale)))}
    </p>`
  }

  private renderHeading(workspace: Workspace, record: OpenRecord): unknown {
    const { locale, readonly } = this.host
    const { session, isEditing } = record
    const { definitions } = workspace.store
    const types = session.graph.watched.objects(session.subject, rdf.type)
    const kinds = types.map(type => className(workspace, type, locale)).join(', ')
    const name = session.isNew
      ? locale.t('newRecord', { name: kinds })
      : workspace.labels.label(session.subject, locale)
    const canEdit = !readonly && mayEdit(definitions, types)
    const buttons = html`${canEdit ? html`<button type="button" class="button" @click=${() => this.startEditing(() => (isEditing.value = true))}>${icon('edit')}${locale.t('editRecord')}</button>` : nothing}
    ${!readonly && types.every(type => mayCreate(definitions, type)) ? iconButton('copy', locale.t('duplicate'), () => this.startEditing(() => this.update({ isCopy: true }))) : nothing}
    ${canEdit ? iconButton('bin', locale.t('delete'), () => this.update({ isDeleting: true })) : nothing}`
    return html`<div class="heading">
      <div class="title" part="title">
        <h2 tabindex="-1"><bdi>${name}</bdi></h2>
        ${
          session.isNew
            ? nothing
            : html`<p class="help">${kinds}</p>
                ${isNamed(session.subject) ? html`<p class="node-id">${session.subject.value}</p>` : nothing}`
        }
      </div>
      ${isEditing.value ? nothing : html`<div class="actions" part="buttons">${buttons}</div>`}
    </div>`
  }

  private renderFormButtons(record: OpenRecord, form: FormView): unknown {
    const { locale } = this.host
    const save = async (): Promise<void> => {
      const { session } = record
      if (await form.check()) return this.save(record)
      if (record.tabs.length > 2 && !blockingProblems(session).length) this.showTab(record, record.troubledTab)
    }
    return html`<div class="form-buttons actions" part="buttons" @mousedown=${steadyButtons.onMouseDown}>
      <button type="button" class="button primary" @click=${save}>${locale.t('save')}</button>
      <button type="button" class="button" @click=${() => this.cancel(record)}>${locale.t('cancel')}</button>
    </div>`
  }

  private renderLinks(workspace: Workspace, links: Place[], limit: number): unknown {
    const { locale } = this.host
    return html`<section class="links" part="links">
      <h3 class="group-title">${locale.t('linkedFrom')}</h3>
      ${linkList(workspace, links, locale, { limit })}
      ${links.length > limit ? html`<button type="button" class="quiet add" @click=${() => this.update({ links: limit + LINKS_AT_A_TIME })}>${locale.t('showMore')}</button>` : nothing}
    </section>`
  }

  private renderDeleteDialog(workspace: Workspace, record: OpenRecord, links?: Place[]): unknown {
    const { locale } = this.host
    const { subject } = record.session
    const remove = (): Promise<void> =>
      this.attempt(async () => {
        await fetcherOf(workspace.store)?.load([{ object: subject }])
        await record.delete()
        this.shown = undefined
        this.update({ isDeleting: false })
        this.host.emit('delete', { subject }, { bubbles: true })
      })
    return this.modal.render(
      locale,
      deleteDialog(workspace, locale, { subject, links, onCancel: this.modal.requestClose, onDelete: remove }),
    )
  }

  /** Text that does not parse has no place in the graph, so it would be lost with its field. */
  private showTab(record: OpenRecord, index: number): void {
    record.session.flush()
    if (record.session.rejectedRows.length) void this.shown?.form.showProblems()
    else record.showTab(index)
  }

  private async startEditing(start: () => void): Promise<void> {
    start()
    await this.rendered()
    this.focus()
  }

  private save(record: OpenRecord): Promise<void> {
    return this.attempt(async () => {
      const changes = await saveWithEffects(record.session)
      const { subject } = record.session
      record.isEditing.value = false
      // Its types may have changed, and its shapes with them.
      this.disconnect()
      this.shown = undefined
      this.state.value = {}
      this.host.subject = referenceTo(subject)
      this.host.emit('save', { subject, changes }, { bubbles: true })
      await this.focusHeading()
    })
  }

  private cancel(record: OpenRecord): void {
    record.cancel()
    if ('type' in record.request) this.host.emit('cancel')
    this.update({ isCopy: false })
    void this.focusHeading()
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work()
    } catch (error) {
      this.update({ isDeleting: false, failure: messageOf(error) })
      this.host.reportError(error)
    }
  }

  private async rendered(): Promise<void> {
    await Promise.resolve()
    await this.host.updateComplete
    await rendered(this.host.renderRoot)
  }

  private async focusHeading(): Promise<void> {
    await this.rendered()
    this.host.renderRoot.querySelector<HTMLElement>('h2')?.focus()
  }

  private readonly onClick = (event: MouseEvent): void => {
    const subject = (event.target as Element).closest<HTMLElement>('a[data-record]')?.dataset.record
    if (!subject) return
    event.preventDefault()
    if (
      !this.host.emit(
        'open',
        { subject: this.shown!.record.workspace.store.term(subject) },
        { bubbles: true, cancelable: true },
      )
    )
      return
    this.host.subject = subject
    void this.focusHeading()
  }
}
