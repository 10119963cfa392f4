import '../change-review/index.js'
import '../class-tree/index.js'
import '../instance-list/index.js'
import '../record-page/index.js'
import '../shacl-form/index.js'
import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { keyed } from 'lit/directives/keyed.js'
import { live } from 'lit/directives/live.js'
import { className, mayCreate } from '../../src/features/browsing/classes.js'
import { changesByRecord } from '../../src/features/changes/review.js'
import { persistenceOf } from '../../src/features/persistence/plugin.js'
import type { SearchQuery } from '../../src/features/queries/criteria.js'
import { isEmpty } from '../../src/foundations/graph/changeset.js'
import { rdf } from '../../src/foundations/rdf/namespaces.js'
import { isNamed, type Term } from '../../src/foundations/rdf/terms.js'
import { isFillable } from '../../src/shacl/model/models.js'
import type { Workspace } from '../../src/store/workspace.js'
import { rendered } from '../base/rendered.js'
import type { StoreElement } from '../base/store-element.js'
import type { View } from '../controllers/lazy-view.js'
import { Modal, modalStyles } from '../controllers/modal.js'
import { icon } from '../ui/icons.js'
import { referenceTo } from '../ui/references.js'
import type { ShaclBrowser } from './shacl-browser.js'
import { styles } from './shacl-browser.styles.js'

const PARAMETERS = { ofClass: 'class', subject: 'record' } as const

const valueOf = ({ target }: Event): string | undefined => (target as { value?: string }).value

export class BrowserView implements View {
  readonly styles = [modalStyles, styles]
  private readonly isCreating = signal(false)
  private readonly isReviewing = signal(false)
  private readonly filter = signal<{ of: string; isOpen: boolean; query?: SearchQuery } | undefined>(undefined)
  private readonly modal: Modal
  private listening?: AbortController
  private workspace?: Workspace
  private lastRecord?: { subject?: string; ofClass?: string }

  constructor(private readonly host: ShaclBrowser) {
    this.modal = new Modal(host, { isDirty: () => false, close: () => (this.isReviewing.value = false) })
  }

  render(workspace: Workspace): unknown {
    const { locale, subject, readonly } = this.host
    const { store, graph } = (this.workspace = workspace)
    const record = subject ? store.definitions.resolve(subject) : undefined
    const type = this.host.ofClass
      ? store.definitions.resolve(this.host.ofClass)
      : record && graph.watched.objects(record, rdf.type).find(isNamed)
    const ofClass = type && referenceTo(type)
    const isCreating = this.isCreating.value && !!type && !subject
    const pane = subject || isCreating ? 'record' : type ? 'records' : 'classes'
    graph.revision.watch()
    const { length: count } = changesByRecord(store.pending, store.source, store.graph)
    const back = (): Promise<void> => this.go(pane === 'record' ? { ofClass } : {})
    return html`<div data-pane=${pane} @change=${(event: Event) => event.stopPropagation()}>
      <div class="bar actions">
        ${pane === 'classes' ? nothing : html`<button type="button" class="quiet back" @click=${back}>${icon('down')}${pane === 'record' && type ? className(workspace, type, locale) : locale.t('classes')}</button>`}
        ${
          readonly
            ? nothing
            : html`<button
                type="button"
                class="button push"
                aria-haspopup="dialog"
                @click=${() => (this.isReviewing.value = true)}
              >
                ${locale.t('changes')} ${count ? html`<span class="badge">${count}</span>` : nothing}
              </button>`
        }
      </div>
      <div class="panes">
        <nav class="pane classes" part="classes" tabindex="-1" aria-label=${locale.t('classes')}>
          <class-tree .value=${ofClass} @change=${(event: Event) => this.go({ ofClass: valueOf(event) })}></class-tree>
        </nav>
        <div class="pane records" part="records" tabindex="-1">
          ${type ? this.renderList(workspace, type) : html`<p class="hint">${locale.t('chooseClass')}</p>`}
        </div>
        <div class="pane record" part="record" tabindex="-1">
          ${this.renderRecord(pane === 'record', ofClass, readonly)}
        </div>
      </div>
      ${this.isReviewing.value ? this.modal.render(locale, { title: locale.t('changes'), body: html`<change-review></change-review>`, footer: html`<button type="button" class="button push" @click=${this.modal.requestClose}>${locale.t('close')}</button>` }) : nothing}
    </div>`
  }

  async settle(): Promise<void> {
    const parts = this.host.renderRoot.querySelectorAll<StoreElement>('[loading]')
    await Promise.all(Array.from(parts, part => part.whenLoaded()))
  }

  connect(): void {
    this.listening = new AbortController()
    addEventListener('popstate', () => this.readUrl(true), this.listening)
    addEventListener('beforeunload', event => this.hasUnkeptWork && event.preventDefault(), this.listening)
    this.readUrl(false)
  }

  disconnect(): void {
    this.listening?.abort()
  }

  private get hasUnkeptWork(): boolean {
    const store = this.workspace?.store
    const persistence = store && persistenceOf(store).value
    if (!store || (persistence && !persistence.failure.value)) return false
    return !isEmpty(store.pending) || !!this.host.renderRoot.querySelector('record-page')?.dirty
  }

  private renderList(workspace: Workspace, type: Term): unknown {
    const { locale, subject, readonly } = this.host
    const { definitions } = workspace.store
    const ofClass = referenceTo(type)
    const model = definitions.models.forClass(type, workspace.labels.knowledge)
    const filter = this.filter.value?.of === ofClass ? this.filter.value : undefined
    const canCreate = !readonly && isFillable(model) && !model.isAbstract && mayCreate(definitions, type)
    const onQuery = ({ detail }: CustomEvent<SearchQuery>): void =>
      void (this.filter.value = { of: ofClass, isOpen: !!filter?.isOpen, query: detail })
    const toggle = (): void => void (this.filter.value = { ...filter, of: ofClass, isOpen: !filter?.isOpen })
    const count = filter?.query?.criteria.length
    return html`<div class="actions">
        <h2><bdi>${className(workspace, type, locale)}</bdi></h2>
        <span class="push"></span>
        ${isFillable(model) ? html`<button type="button" class="quiet" aria-expanded=${!!filter?.isOpen} @click=${toggle}>${icon('filter')}${locale.t('filter')} ${count ? html`<span class="badge">${count}</span>` : nothing}</button>` : nothing}
        ${canCreate ? html`<button type="button" class="button primary" @click=${() => this.go({ ofClass }, true).then(() => this.focusRecord())}>${icon('plus')}${locale.t('new')}</button>` : nothing}
      </div>
      ${filter && keyed(ofClass, html`<shacl-form class="filters" ?hidden=${!filter.isOpen} mode="query" .shape=${ofClass} @query=${onQuery}></shacl-form>`)}
      <instance-list
        .ofClass=${ofClass}
        .value=${subject}
        .query=${filter?.query}
        @change=${(event: Event) => this.go({ ofClass, subject: valueOf(event) })}
      ></instance-list>`
  }

  /** The page stays in the document once it was shown, since it holds the drafts of records that were left unsaved. */
  private renderRecord(isShown: boolean, ofClass: string | undefined, readonly: boolean): unknown {
    if (isShown) this.lastRecord = { subject: this.host.subject, ofClass }
    const { lastRecord } = this
    const onOpen = (event: CustomEvent<{ subject: Term }>): void => {
      event.preventDefault()
      void this.go({ subject: referenceTo(event.detail.subject) }).then(() => this.focusRecord())
    }
    const onSave = ({ detail }: CustomEvent<{ subject: Term }>): Promise<void> =>
      this.go({ ofClass, subject: referenceTo(detail.subject) })
    return (
      lastRecord &&
      html`<record-page
        .subject=${live(lastRecord.subject)}
        .ofClass=${lastRecord.ofClass}
        ?readonly=${readonly}
        @open=${onOpen}
        @save=${onSave}
        @delete=${() => this.go({ ofClass })}
        @cancel=${() => this.go({ ofClass })}
      ></record-page>`
    )
  }

  private async go(place: { ofClass?: string; subject?: string }, isCreating = false): Promise<void> {
    const { host } = this
    Object.assign(host, { ofClass: place.ofClass, subject: place.subject })
    this.isCreating.value = isCreating
    const url = new URL(location.href)
    for (const [key, name] of Object.entries(PARAMETERS)) {
      const value = place[key as keyof typeof PARAMETERS]
      if (value) url.searchParams.set(name, value)
      else url.searchParams.delete(name)
    }
    if (host.history && url.href !== location.href) history.pushState(history.state, '', url)
    host.emit('navigate')
    await Promise.resolve()
    await host.updateComplete
    // On a narrow screen, the pane that had the focus is gone.
    const root = host.renderRoot as ShadowRoot
    const pane = root.querySelector<HTMLElement>('[data-pane]')?.dataset.pane
    if (!root.activeElement?.checkVisibility()) root.querySelector<HTMLElement>(`.pane.${pane}`)?.focus()
  }

  private async focusRecord(): Promise<void> {
    const page = this.host.renderRoot.querySelector('record-page')
    await page?.updateComplete
    // A failure is shown in the page.
    await page?.whenLoaded().catch(() => undefined)
    await rendered(this.host.renderRoot)
    page?.focus()
  }

  private readUrl(isNavigation: boolean): void {
    const { searchParams } = new URL(location.href)
    const entries = Object.entries(PARAMETERS).map(([key, name]) => [key, searchParams.get(name) ?? undefined])
    if (!this.host.history || !(isNavigation || entries.some(([, value]) => value))) return
    Object.assign(this.host, Object.fromEntries(entries))
    this.isCreating.value = false
  }
}
