import '../shacl-form/index.js'
import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import type { OpenRecord, RecordRequest } from '../../src/features/browsing/open-record.js'
import { showsFault } from '../../src/features/editing/all-problems.js'
import { saveWithEffects } from '../../src/features/editing/saving.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import type { Place } from '../../src/foundations/graph/places.js'
import { readIri, type Prefixes } from '../../src/foundations/rdf/iris.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import { modelName } from '../../src/store/definitions/names.js'
import type { Workspace } from '../../src/store/workspace.js'
import { rendered } from '../base/rendered.js'
import type { Host } from '../controllers/host.js'
import type { View } from '../controllers/lazy-view.js'
import { Modal, modalStyles } from '../controllers/modal.js'
import { notGivenYet, STILL_LOADING, type Wait } from '../controllers/readiness.js'
import { buildVisibleChunks } from '../form-body/chunk.js'
import { focusInside } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import { tabList, tabStyles } from '../form-body/tabs.js'
import { errorNotice } from '../ui/notices.js'
import { referenceTo } from '../ui/references.js'
import { steadyButtons } from '../ui/steady-buttons.js'
import { viewStyles } from '../widgets/viewers/view.styles.js'
import { deleteDialog } from './delete-dialog.js'
import { type RecordActions, recordHeading } from './heading.js'
import { fetchedLinksTo, linkSection, unsavedLinks } from './links.js'
import { OpenRecords, type RecordForm } from './open-records.js'
import { styles } from './record-page.styles.js'
import { scrollClearOfButtons } from './sticky-buttons.js'

const LINKS_AT_A_TIME = 20

interface RecordHost extends Host {
  subject?: string
  readonly ofClass?: string
  readonly readonly: boolean
}

interface PageState {
  /** The record that the rest is about. */
  key?: string
  isCopy?: boolean
  isDeleting?: boolean
  failure?: string
  linkLimit?: number
}

export class RecordView implements View {
  readonly styles = [...formBodyStyles, viewStyles, tabStyles, modalStyles, styles]
  private readonly latestState = signal<PageState>({})
  private readonly records = new OpenRecords()
  private readonly modal: Modal
  private prefixes: Prefixes = {}
  /** The subject, where no such record exists. */
  private unknownSubject?: Term
  /** Missing for a new record, and while they are being fetched. */
  private links?: Place[]

  constructor(private readonly host: RecordHost) {
    this.modal = new Modal(host, { isDirty: () => false, close: () => this.update({ isDeleting: false }) })
  }

  get isDirty(): boolean {
    return this.records.isDirty
  }

  prepare(workspace: Workspace): Wait | void {
    const { subject: reference, ofClass } = this.host
    const { definitions } = workspace.store
    this.prefixes = definitions.prefixes
    this.unknownSubject = undefined
    // On coming back, a record opens as itself. The draft of its copy waits behind Duplicate.
    const left = this.latestState.peek()
    if (left.key !== this.key) left.isCopy = false
    if (reference) return this.prepareExisting(workspace, definitions.resolve(reference))
    if (ofClass) return this.open(workspace, { type: definitions.resolve(ofClass) })
    return notGivenYet('<record-page> needs a subject, or a class for a new record')
  }

  render(workspace: Workspace): unknown {
    const { locale } = this.host
    const { shown } = this.records
    if (this.unknownSubject) {
      return html`<p class="muted" role="status">${locale.t('noSuchRecord', { name: this.unknownSubject.value })}</p>`
    }
    if (!shown) return nothing
    const { record } = shown
    const { failure, isDeleting } = this.state
    return html`<div @click=${this.onClick} @focusin=${scrollClearOfButtons}>
      ${unsavedLinks(workspace, this.records.leftUnsaved, locale)}
      ${this.renderHeading(record)}${failure && errorNotice(failure)} ${this.renderForm(shown)}
      ${record.isEditing.value ? this.renderFormButtons(shown) : this.renderLinks(workspace)}
      ${isDeleting ? this.renderDeleteDialog(record) : nothing}
    </div>`
  }

  async settle(): Promise<void> {
    await buildVisibleChunks(this.host.renderRoot)
    await this.records.shown?.record.session.validated()
  }

  focus(): void {
    const { renderRoot } = this.host
    const isEditing = this.records.shown?.record.isEditing.value
    const isInForm = isEditing && focusInside(renderRoot.querySelector('shacl-form-node'))
    if (!isInForm) renderRoot.querySelector('h2')?.focus()
  }

  disconnect(): void {
    this.records.shown?.record.session.close()
  }

  private get key(): string {
    const { subject, ofClass } = this.host
    return subject ? (readIri(subject, this.prefixes)?.value ?? subject) : `new ${ofClass}`
  }

  /** A record and its copy have a draft each. */
  private get draftKey(): string {
    return `${this.key} ${!!this.state.isCopy}`
  }

  private get state(): PageState {
    const state = this.latestState.value
    return state.key === this.key ? state : {}
  }

  private update(change: PageState): void {
    this.latestState.value = { ...this.state, failure: undefined, ...change, key: this.key }
  }

  private prepareExisting(workspace: Workspace, subject: Term): Wait | void {
    const fetcher = fetcherOf(workspace.store)
    const isShown = this.records.shown?.key === this.draftKey
    if (!isShown && fetcher && !fetcher.hasRecord(subject)) return STILL_LOADING
    // A draft of a record that has been deleted stays, with its conflict.
    const canShow = workspace.graph.watched.describes(subject) || this.records.hasDraft(this.draftKey)
    if (canShow) this.open(workspace, this.state.isCopy ? { copyOf: subject } : { subject })
    else this.unknownSubject = subject
  }

  private open(workspace: Workspace, request: RecordRequest): void {
    const { record, form } = this.records.show(workspace, this.draftKey, request)
    const { session } = record
    form.configure(this.host.locale, { readOnly: !record.isEditing.value, inRecordPage: true })
    if (this.host.isConnected) session.open()
    this.links = session.isNew ? undefined : fetchedLinksTo(workspace, session.subject)
  }

  private renderHeading(record: OpenRecord): unknown {
    const { locale, readonly } = this.host
    const actions: RecordActions = {
      edit: () => {
        record.isEditing.value = true
        void this.focusForm()
      },
      duplicate: () => {
        this.update({ isCopy: true })
        void this.focusForm()
      },
      delete: () => this.update({ isDeleting: true }),
    }
    return recordHeading(record, locale, readonly ? undefined : actions)
  }

  private renderForm(shown: RecordForm): unknown {
    const { locale } = this.host
    const { record, form } = shown
    const names = record.tabs.map(model => {
      if (!model) return locale.t('allProperties')
      return bestText(model.tabNames, locale.languages) ?? modelName(model, record.workspace.labels, locale)
    })
    const tab = record.tab.value
    const hasTabs = names.length > 1
    return html`${hasTabs ? tabList('record', names, tab, index => showTab(shown, index)) : nothing}
      <div role=${hasTabs ? 'tabpanel' : nothing} aria-labelledby=${hasTabs ? `record-tab-${tab}` : nothing}>
        <shacl-form-body .view=${form} .saveAnyway=${() => this.save(record)}></shacl-form-body>
      </div>`
  }

  private renderFormButtons(shown: RecordForm): unknown {
    const { locale } = this.host
    const { record, form } = shown
    const save = async (): Promise<void> => {
      if (await form.check()) return this.save(record)
      const isFaultInOtherTab = record.tabs.length > 2 && !showsFault(record.session)
      if (isFaultInOtherTab) showTab(shown, record.troubledTab)
    }
    return html`<div class="form-buttons actions" part="buttons" @mousedown=${steadyButtons.onMouseDown}>
      <button type="button" class="button primary" @click=${save}>${locale.t('save')}</button>
      <button type="button" class="button" @click=${() => this.cancel(record)}>${locale.t('cancel')}</button>
    </div>`
  }

  private renderLinks(workspace: Workspace): unknown {
    if (!this.links?.length) return nothing
    const limit = this.state.linkLimit ?? LINKS_AT_A_TIME
    const showMore = (): void => this.update({ linkLimit: limit + LINKS_AT_A_TIME })
    return linkSection(workspace, this.links, this.host.locale, { limit, showMore })
  }

  private renderDeleteDialog(record: OpenRecord): unknown {
    const { locale } = this.host
    const content = deleteDialog(record.workspace, locale, {
      subject: record.session.subject,
      links: this.links,
      onCancel: this.modal.requestClose,
      onDelete: () => this.delete(record),
    })
    return this.modal.render(locale, content)
  }

  private save(record: OpenRecord): Promise<void> {
    return this.attempt(async () => {
      const changes = await saveWithEffects(record.session)
      const { subject } = record.session
      record.isEditing.value = false
      // Its types may have changed, and its shapes with them.
      this.disconnect()
      this.records.forgetShown()
      this.latestState.value = {}
      this.host.subject = referenceTo(subject)
      this.host.emit('save', { subject, changes }, { bubbles: true })
      await this.focusHeading()
    })
  }

  private delete(record: OpenRecord): Promise<void> {
    const { subject } = record.session
    return this.attempt(async () => {
      await fetcherOf(record.workspace.store)?.load([{ object: subject }])
      await record.delete()
      this.records.forgetShown()
      this.update({ isDeleting: false })
      this.host.emit('delete', { subject }, { bubbles: true })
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

  private async focusForm(): Promise<void> {
    await this.rendered()
    this.focus()
  }

  private async focusHeading(): Promise<void> {
    await this.rendered()
    this.host.renderRoot.querySelector('h2')?.focus()
  }

  private readonly onClick = (event: MouseEvent): void => {
    const { host } = this
    const reference = (event.target as Element).closest<HTMLElement>('a[data-record]')?.dataset.record
    if (!reference || !host.workspace) return
    event.preventDefault()
    const subject = host.workspace.store.term(reference)
    const mayOpen = host.emit('open', { subject }, { bubbles: true, cancelable: true })
    if (!mayOpen) return
    host.subject = reference
    void this.focusHeading()
  }
}

/** Text that does not parse has no place in the graph, so it would be lost with its field. */
function showTab({ record, form }: RecordForm, index: number): void {
  record.session.flush()
  if (record.session.rejectedRows.length) void form.showProblems()
  else record.showTab(index)
}
