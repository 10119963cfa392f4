import { html, nothing } from 'lit'
import { state } from 'lit/decorators.js'
import type { Changeset } from '../../src/graph/changeset.js'
import { GraphView } from '../../src/graph/graph.js'
import { messageOf } from '../../src/rdf/formats/parsing.js'
import { writeRdf } from '../../src/rdf/formats/write.js'
import { describe } from '../../src/graph/records.js'
import { changesByRecord, type ChangedRecord } from '../../src/store/review.js'
import type { Store } from '../../src/store/store.js'
import type { Workspace } from '../../src/store/workspace.js'
import { download } from '../shared/download.js'
import { errorNotice } from '../shared/notices.js'
import { StoreElement } from '../shared/store-element.js'
import { theme } from '../shared/theme.styles.js'
import { changeTableStyles, styles } from './change-review.styles.js'
import { ChangeWording } from './change-table.js'

const RECORDS_AT_A_TIME = 50

/**
 * Lists the store's pending changes by record, and lets the user discard, download or submit them.
 *
 * @tag change-review
 * @event submit - The back end has accepted the changes.
 * @csspart record - The changes of one record.
 * @csspart buttons - The buttons below the list.
 */
export class ChangeReview extends StoreElement {
  static override styles = [theme, changeTableStyles, styles]

  @state() private isSubmitting = false
  @state() private failure?: string
  @state() private isSubmitted = false
  @state() private discarded?: { name: string; changes: Changeset }
  @state() private limit = RECORDS_AT_A_TIME

  protected renderContent({ store }: Workspace): unknown {
    const { locale, discarded } = this
    const { graph, source } = store
    graph.revision.watch()
    const records = changesByRecord(store.pending, source, graph)
    // What was deleted is still called by its old name.
    const known = new GraphView((subject, ...rest) =>
      (subject && !graph.describes(subject) ? source : graph).quads(subject, ...rest),
    )
    const wording = new ChangeWording(store, known, locale)
    const state = records.length
      ? locale.t('changedRecords', { count: records.length })
      : locale.t(this.isSubmitted ? 'submitted' : 'noChanges')
    return html`<p class="state" role="status" tabindex="-1">${state}</p>
      ${discarded && html`<p class="muted">${locale.t('discarded', { name: discarded.name })} <button type="button" class="quiet" @click=${() => this.undoDiscard(store)}>${locale.t('undo')}</button></p>`}
      ${records.slice(0, this.limit).map(record => this.renderRecord(store, record, wording))}
      ${records.length > this.limit ? html`<p><button type="button" class="quiet" @click=${() => (this.limit += RECORDS_AT_A_TIME)}>${locale.t('showMore')}</button></p>` : nothing}
      ${this.failure && errorNotice(locale.t('submitFailed', { cause: this.failure }))}
      ${records.length ? this.renderButtons(store, records) : nothing}`
  }

  private renderRecord(store: Store, changed: ChangedRecord, wording: ChangeWording): unknown {
    const { locale } = this
    const { record, status, changes } = changed
    const name = wording.label(record)
    const discard = (): void => {
      store.discard(changes)
      this.discarded = { name, changes }
      this.focusState()
    }
    return html`<section class="record" part="record" role="group" aria-label=${name}>
      <header class="actions" role="none">
        <bdi class="name">${name}</bdi><span class="badge ${status}">${locale.t(status)}</span>
        <button
          type="button"
          class="quiet push"
          aria-label=${locale.t('discardChangesOf', { name })}
          ?disabled=${this.isSubmitting}
          @click=${discard}
        >
          ${locale.t('discard')}
        </button>
      </header>
      ${wording.table(changed, { withOld: status !== 'added' })}
    </section>`
  }

  private renderButtons(store: Store, records: ChangedRecord[]): unknown {
    const { locale } = this
    const turtle = (): void =>
      download(
        'changes.ttl',
        writeRdf(
          describe(
            store.graph,
            records.map(each => each.record),
          ),
          'turtle',
          store.prefixes,
        ),
        'text/turtle',
      )
    const update = async (): Promise<void> => {
      const { writeSparqlUpdate } = await import('../../src/graph/sparql-update.js')
      download('changes.ru', writeSparqlUpdate(store.pending, store.source), 'application/sparql-update')
    }
    return html`<div class="actions" part="buttons">
      ${store.backend?.submit ? html`<button type="button" class="button primary" aria-disabled=${this.isSubmitting} @click=${() => this.submit(store)}>${locale.t('submit')}</button>` : nothing}
      <button type="button" class="button" @click=${turtle}>${locale.t('downloadTurtle')}</button>
      <button type="button" class="button" @click=${update}>${locale.t('downloadUpdate')}</button>
    </div>`
  }

  private undoDiscard(store: Store): void {
    store.edit(this.discarded!.changes)
    this.discarded = undefined
    this.focusState()
  }

  private async submit(store: Store): Promise<void> {
    if (this.isSubmitting) return
    this.isSubmitting = true
    this.failure = this.discarded = undefined
    try {
      await store.submit()
      this.isSubmitted = true
      this.focusState()
      this.emit('submit')
    } catch (error) {
      this.failure = messageOf(error)
      this.reportError(error)
    }
    this.isSubmitting = false
  }

  /** The button that was pressed is about to go. */
  private focusState(): void {
    this.renderRoot.querySelector<HTMLElement>('.state')?.focus()
  }
}
