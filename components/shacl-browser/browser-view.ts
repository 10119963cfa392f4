import '../change-review/index.js'
import '../class-tree/index.js'
import '../record-page/index.js'
import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import { className } from '../../src/features/browsing/classes.js'
import { changesByRecord } from '../../src/features/changes/review.js'
import { persistenceOf } from '../../src/features/persistence/plugin.js'
import { isEmpty } from '../../src/foundations/graph/changeset.js'
import { rdf } from '../../src/foundations/rdf/namespaces.js'
import { isNamed, type Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import { rendered } from '../base/rendered.js'
import type { StoreElement } from '../base/store-element.js'
import type { ClassTree } from '../class-tree/class-tree.js'
import type { Host } from '../controllers/host.js'
import type { View } from '../controllers/lazy-view.js'
import { Modal, modalStyles } from '../controllers/modal.js'
import { icon } from '../ui/icons.js'
import { referenceTo } from '../ui/references.js'
import { badge } from './badge.js'
import { RecordsPane } from './records-pane.js'
import { pushRoute, type Route, routeInUrl } from './route.js'
import { styles } from './shacl-browser.styles.js'

interface BrowserHost extends Host {
  ofClass?: string
  subject?: string
  readonly history: boolean
  readonly readonly: boolean
}

type RecordEvent = CustomEvent<{ subject: Term }>

export class BrowserView implements View {
  readonly styles = [modalStyles, styles]
  private readonly isCreating = signal(false)
  private readonly isReviewing = signal(false)
  private readonly modal: Modal
  private readonly recordsPane: RecordsPane
  private listening?: AbortController
  /** The chosen class, or else that of the open record. */
  private type?: Term
  private lastRecord?: Route

  constructor(private readonly host: BrowserHost) {
    this.modal = new Modal(host, { isDirty: () => false, close: () => this.showReview(false) })
    this.recordsPane = new RecordsPane(host, {
      open: route => this.go(route),
      create: ofClass => this.goIntoRecord({ ofClass }, { isCreating: true }),
    })
  }

  prepare({ store, graph }: Workspace): void {
    const { subject, ofClass } = this.host
    const record = subject ? store.definitions.resolve(subject) : undefined
    if (ofClass) this.type = store.definitions.resolve(ofClass)
    else this.type = record && graph.watched.objects(record, rdf.type).find(isNamed)
    if (this.pane === 'record') this.lastRecord = { subject, ofClass: this.ofClass }
  }

  render(workspace: Workspace): unknown {
    const { locale, readonly } = this.host
    const { type, pane } = this
    const onChoose = ({ target }: Event): Promise<void> => this.go({ ofClass: (target as ClassTree).value })
    return html`<div data-pane=${pane} @change=${(event: Event) => event.stopPropagation()}>
      <div class="bar actions">
        ${pane === 'classes' ? nothing : this.renderBackButton(workspace)}
        ${readonly ? nothing : this.renderReviewButton(workspace)}
      </div>
      <div class="panes">
        <nav class="pane classes" part="classes" tabindex="-1" aria-label=${locale.t('classes')}>
          <class-tree .value=${this.ofClass} @change=${onChoose}></class-tree>
        </nav>
        <div class="pane records" part="records" tabindex="-1">
          ${type ? this.recordsPane.render(workspace, type) : html`<p class="hint">${locale.t('chooseClass')}</p>`}
        </div>
        <div class="pane record" part="record" tabindex="-1">${this.renderRecord()}</div>
      </div>
      ${this.isReviewing.value ? this.renderReview() : nothing}
    </div>`
  }

  async settle(): Promise<void> {
    const parts = this.host.renderRoot.querySelectorAll<StoreElement>('[loading]')
    await Promise.all(Array.from(parts, part => part.whenLoaded()))
  }

  connect(): void {
    const warnOfLoss = (event: Event): void => {
      if (this.hasUnkeptWork) event.preventDefault()
    }
    this.listening = new AbortController()
    addEventListener('popstate', () => this.followUrl(), this.listening)
    addEventListener('beforeunload', warnOfLoss, this.listening)
    // A URL that names nothing leaves the attributes in force.
    const { ofClass, subject } = routeInUrl()
    if (ofClass || subject) this.followUrl()
  }

  disconnect(): void {
    this.listening?.abort()
  }

  private get ofClass(): string | undefined {
    return this.type && referenceTo(this.type)
  }

  /** The one pane that a narrow screen shows. */
  private get pane(): 'classes' | 'records' | 'record' {
    if (this.host.subject) return 'record'
    if (!this.type) return 'classes'
    return this.isCreating.value ? 'record' : 'records'
  }

  private get hasUnkeptWork(): boolean {
    const store = this.host.workspace?.store
    if (!store) return false
    const persistence = persistenceOf(store).value
    if (persistence && !persistence.failure.value) return false
    return !isEmpty(store.pending) || !!this.host.renderRoot.querySelector('record-page')?.dirty
  }

  private renderBackButton(workspace: Workspace): unknown {
    const { locale } = this.host
    const type = this.pane === 'record' ? this.type : undefined
    const name = type ? className(workspace, type, locale) : locale.t('classes')
    const back = (): Promise<void> => this.go({ ofClass: type && referenceTo(type) })
    return html`<button type="button" class="quiet back" @click=${back}>${icon('down')}${name}</button>`
  }

  private renderReviewButton({ store, graph }: Workspace): unknown {
    graph.revision.watch()
    const changed = changesByRecord(store.pending, store.source, store.graph)
    return html`<button type="button" class="button push" aria-haspopup="dialog" @click=${() => this.showReview(true)}>
      ${this.host.locale.t('changes')} ${badge(changed.length)}
    </button>`
  }

  private renderReview(): unknown {
    const { locale } = this.host
    const { requestClose } = this.modal
    return this.modal.render(locale, {
      title: locale.t('changes'),
      body: html`<change-review></change-review>`,
      footer: html`<button type="button" class="button push" @click=${requestClose}>${locale.t('close')}</button>`,
    })
  }

  /** The page stays in the document once it was shown, since it holds the drafts of records that were left unsaved. */
  private renderRecord(): unknown {
    const { lastRecord, ofClass } = this
    if (!lastRecord) return nothing
    const onOpen = (event: RecordEvent): void => {
      event.preventDefault()
      void this.goIntoRecord({ subject: referenceTo(event.detail.subject) })
    }
    const onSave = ({ detail }: RecordEvent): Promise<void> =>
      this.go({ ofClass, subject: referenceTo(detail.subject) })
    return html`<record-page
      .subject=${live(lastRecord.subject)}
      .ofClass=${lastRecord.ofClass}
      ?readonly=${this.host.readonly}
      @open=${onOpen}
      @save=${onSave}
      @delete=${() => this.go({ ofClass })}
      @cancel=${() => this.go({ ofClass })}
    ></record-page>`
  }

  private showReview(isShown: boolean): void {
    this.isReviewing.value = isShown
  }

  private show({ ofClass, subject }: Route, isCreating = false): void {
    this.host.ofClass = ofClass
    this.host.subject = subject
    this.isCreating.value = isCreating
  }

  private followUrl(): void {
    if (this.host.history) this.show(routeInUrl())
  }

  private async go(route: Route, { isCreating = false } = {}): Promise<void> {
    const { host } = this
    this.show(route, isCreating)
    if (host.history) pushRoute(route)
    host.emit('navigate')
    await Promise.resolve()
    await host.updateComplete
    // On a narrow screen, the pane that had the focus is gone.
    const root = host.renderRoot as ShadowRoot
    if (!root.activeElement?.checkVisibility?.()) root.querySelector<HTMLElement>(`.pane.${this.pane}`)?.focus()
  }

  private async goIntoRecord(route: Route, { isCreating = false } = {}): Promise<void> {
    await this.go(route, { isCreating })
    const page = this.host.renderRoot.querySelector('record-page')
    await page?.updateComplete
    // A failure is shown in the page.
    await page?.whenLoaded().catch(() => undefined)
    await rendered(this.host.renderRoot)
    page?.focus()
  }
}
