import { property } from 'lit/decorators.js'
import { StoreElement } from '../base/store-element.js'
import { ViewController } from '../controllers/lazy-view.js'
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
 *
 * @example
 * <record-page subject="ex:report"></record-page>
 */
export class RecordPage extends StoreElement {
  /** The record. */
  @property() subject?: string
  /** Without a `subject`, starts a new record of this class. */
  @property({ attribute: 'of-class' }) ofClass?: string
  /** Offers no way to change the record. */
  @property({ type: Boolean }) readonly = false

  /** @internal */
  protected override readonly view: ViewController<RecordView> = new ViewController(
    this,
    async () => new (await import('./record-view.js')).RecordView(this),
  )

  /** Whether there are edits that have not been saved, in this record or in one that was shown before. */
  get dirty(): boolean {
    return this.view.current?.isDirty ?? false
  }

  override focus(): void {
    this.view.current?.focus()
  }
}
