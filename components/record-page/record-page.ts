import { property } from 'lit/decorators.js'
import { LazyElement } from '../controllers/lazy-element.js'
import type { RecordView } from './record-view.js'

/**
 * Shows one record with a tab for each of its shapes and the links to it, and lets the user edit, duplicate or delete it.
 *
 * @tag record-page
 * @event open - The user followed a link to another record. `detail.subject` is its term. Cancel it to stay on this one.
 * @event save - The record went into the store. `detail` has `subject` and `changes`.
 * @event delete - The record was deleted. `detail.subject` is its term.
 * @event cancel - The user gave up a new record.
 * @csspart title - The heading.
 * @csspart tabs - The row of tabs.
 * @csspart buttons - The buttons.
 * @csspart links - The list of the records that link here.
 */
export class RecordPage extends LazyElement<RecordView> {
  /** The record. */
  @property() subject?: string
  /** Without a `subject`, starts a new record of this class. */
  @property({ attribute: 'of-class' }) ofClass?: string
  /** Offers no way to change the record. */
  @property({ type: Boolean }) readonly = false

  /** Whether there are edits that have not been saved, in this record or in one that was shown before. */
  get dirty(): boolean {
    return this.view?.isDirty ?? false
  }

  override focus(): void {
    this.view?.focus()
  }

  protected async loadView(): Promise<RecordView> {
    return new (await import('./record-view.js')).RecordView(this)
  }
}
