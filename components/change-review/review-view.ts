import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { doubtsOf } from '../../src/features/changes/doubts.js'
import { becomesInvalid, changesByRecord, type ChangedRecord } from '../../src/features/changes/review.js'
import { conflictsOf } from '../../src/features/changes/state.js'
import { tokenOf } from '../../src/features/remote/state.js'
import { UnknownOutcome } from '../../src/features/server/submitting.js'
import type { Changeset } from '../../src/foundations/graph/changeset.js'
import { GraphView } from '../../src/foundations/graph/graph.js'
import { describe } from '../../src/foundations/graph/records.js'
import { writeRdf } from '../../src/foundations/rdf/formats/write.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { Store } from '../../src/store/store.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import type { View } from '../controllers/lazy-view.js'
import { download } from '../ui/download.js'
import { icon } from '../ui/icons.js'
import { errorNotice } from '../ui/notices.js'
import { ChangeWording } from '../widgets/changes/change-table.js'
import { changeTableStyles } from '../widgets/changes/change-table.styles.js'
import { conflictList, conflictStyles } from '../widgets/changes/conflict.js'
import { styles } from './change-review.styles.js'
import { picksAmong, toDiscardWithPicks } from './picks.js'

const RECORDS_AT_A_TIME = 50

interface ReviewState {
  isSubmitting?: boolean
  isSubmitted?: boolean
  failure?: string
  discarded?: { name: string; changes: Changeset }
}

/** What was deleted is still called by its old name. */
const withDeletedRecords = ({ graph, source }: Store): GraphView =>
  new GraphView((subject, ...rest) => {
    const isDeleted = subject && !graph.describes(subject)
    return (isDeleted ? source : graph).quads(subject, ...rest)
  })

function downloadTurtle(store: Store, changed: ChangedRecord[]): void {
  const records = changed.map(each => each.record)
  download('changes.ttl', writeRdf(describe(store.graph, records), 'turtle', store.prefixes), 'text/turtle')
}

async function downloadUpdate(store: Store): Promise<void> {
  const { writeSparqlUpdate } = await import('../../src/foundations/graph/sparql-update.js')
  download('changes.ru', writeSparqlUpdate(store.pending, store.source), 'application/sparql-update')
}

export class ReviewView implements View {
  readonly styles = [changeTableStyles, styles, conflictStyles]
  private readonly state = signal<ReviewState>({})
  private readonly limit = signal(RECORDS_AT_A_TIME)

  constructor(private readonly host: Host) {}

  render({ store }: Workspace): unknown {
    const { locale } = this.host
    const { isSubmitted, isSubmitting } = this.state.value
    const isInDoubt = doubtsOf(store).value.length > 0 && !isSubmitting
    store.graph.revision.watch()
    const all = changesByRecord(store.pending, store.source, store.graph)
    const picks = picksAmong(store, all)
    const records = all.filter(each => !picks.has(each))
    const settled = isSubmitted ? 'submitted' : 'noChanges'
    const emptyState = isInDoubt ? 'takenBackUnsure' : settled
    const state = records.length ? locale.t('changedRecords', { count: records.length }) : locale.t(emptyState)
    const conflicts = conflictList(conflictsOf(store).value, locale, () => this.focusState())
    return html`<p class="state" role="status" tabindex="-1">${state}</p>
      ${this.renderDiscarded(store)} ${conflicts} ${this.renderRecords(store, records, picks)}
      ${all.length || isInDoubt ? this.renderButtons(store, all) : nothing}`
  }

  private renderDiscarded(store: Store): unknown {
    const { locale } = this.host
    const { discarded } = this.state.value
    if (!discarded) return nothing
    const undo = (): void => {
      store.edit(discarded.changes)
      this.state.value = {}
      this.focusState()
    }
    const undoButton = html`<button type="button" class="quiet" @click=${undo}>${locale.t('undo')}</button>`
    return html`<p class="muted">${locale.t('discarded', { name: discarded.name })} ${undoButton}</p>`
  }

  private renderRecords(store: Store, records: ChangedRecord[], picks: Set<ChangedRecord>): unknown {
    const { locale } = this.host
    const limit = this.limit.value
    const wording = new ChangeWording(store, withDeletedRecords(store), locale)
    const showMore = (): void => {
      this.limit.value += RECORDS_AT_A_TIME
    }
    const more = html`<p><button type="button" class="quiet" @click=${showMore}>${locale.t('showMore')}</button></p>`
    const sections = records.slice(0, limit).map(record => this.renderRecord(store, record, wording, picks))
    return html`${sections} ${records.length > limit ? more : nothing}`
  }

  private renderRecord(
    store: Store,
    changed: ChangedRecord,
    wording: ChangeWording,
    picks: Set<ChangedRecord>,
  ): unknown {
    const { locale } = this.host
    const { record, status } = changed
    const name = wording.label(record)
    const isSpoilt = status === 'changed' && becomesInvalid(store, record)
    const discard = (): void => {
      const changes = toDiscardWithPicks(store, changed, picks)
      store.discard(changes)
      this.state.value = { discarded: { name, changes } }
      this.focusState()
    }
    return html`<section class="record" part="record" role="group" aria-label=${name}>
      <header class="actions" role="none">
        <bdi class="name">${name}</bdi><span class="badge ${status}">${locale.t(status)}</span>
        <button
          type="button"
          class="quiet push"
          aria-label=${locale.t('discardChangesOf', { name })}
          ?disabled=${!!this.state.value.isSubmitting}
          @click=${discard}
        >
          ${locale.t('discard')}
        </button>
      </header>
      ${isSpoilt ? html`<p class="spoilt">${icon('alert')}${locale.t('becomesInvalid')}</p>` : nothing}
      ${wording.table(changed, { withOld: status !== 'added' })}
    </section>`
  }

  private renderButtons(store: Store, records: ChangedRecord[]): unknown {
    const { locale } = this.host
    return html`${this.renderToken(store)}
      <div class="actions downloads" part="buttons">
        <button type="button" class="quiet" @click=${() => downloadTurtle(store, records)}>
          ${locale.t('downloadTurtle')}
        </button>
        <button type="button" class="quiet" @click=${() => downloadUpdate(store)}>${locale.t('downloadUpdate')}</button>
      </div>
      ${store.backend?.submit ? this.renderSubmit(store) : nothing}`
  }

  private renderSubmit(store: Store): unknown {
    const { failure, isSubmitting } = this.state.value
    return html`<div class="submit" part="buttons">
      ${failure && errorNotice(failure)}
      <button type="button" class="button primary" aria-disabled=${!!isSubmitting} @click=${() => this.submit(store)}>
        ${this.host.locale.t('submit')}
      </button>
    </div>`
  }

  private renderToken(store: Store): unknown {
    const { config } = store.definitions
    const token = tokenOf(store)
    if (!config.use_service || !config.use_token) return nothing
    const onInput = ({ target }: Event): void => {
      token.value = (target as HTMLInputElement).value.trim()
    }
    return html`<label class="token">
      ${this.host.locale.t('token')}
      <input class="control" type="password" autocomplete="off" .value=${token.value ?? ''} @input=${onInput} />
      ${typeof config.token_info === 'string' ? html`<span class="muted">${config.token_info}</span>` : nothing}
    </label>`
  }

  private async submit(store: Store): Promise<void> {
    const { state, host } = this
    if (state.value.isSubmitting) return
    state.value = { isSubmitting: true }
    try {
      await store.submit()
      state.value = { isSubmitted: true }
      this.focusStateIfHere()
      host.emit('submit')
    } catch (error) {
      const isUnknown = error instanceof UnknownOutcome
      const cause = messageOf(isUnknown ? error.cause : error)
      const failure = host.locale.t(isUnknown ? 'submitUnknown' : 'submitFailed', { cause })
      // Conflicts speak for themselves.
      state.value = store.conflicts.length ? {} : { failure }
      if (store.conflicts.length) this.focusStateIfHere()
      host.reportError(error)
    }
  }

  /** A submit takes time, and the user may be typing elsewhere by now. */
  private focusStateIfHere(): void {
    if (this.host.matches(':focus-within') || document.activeElement === document.body) this.focusState()
  }

  /** The button that was pressed is about to go. */
  private focusState(): void {
    this.host.renderRoot.querySelector<HTMLElement>('.state')?.focus()
  }
}
