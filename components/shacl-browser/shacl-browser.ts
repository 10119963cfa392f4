import { property } from 'lit/decorators.js'
import { StoreElement } from '../base/store-element.js'
import { ViewController } from '../controllers/lazy-view.js'
import type { BrowserView } from './browser-view.js'

/**
 * A whole data application: the classes, their records, one record, and the review of changes.
 *
 * @tag shacl-browser
 * @event navigate - The user went to another class or record.
 * @csspart classes - The pane with the classes.
 * @csspart records - The pane with the list.
 * @csspart record - The pane with the record.
 *
 * @example
 * <shacl-browser history></shacl-browser>
 */
export class ShaclBrowser extends StoreElement {
  /** The chosen class. */
  @property({ attribute: 'of-class' }) ofClass?: string
  /** The open record. */
  @property() subject?: string
  /** Keeps both in the page's URL, as the parameters `class` and `record`, so that links and Back work. */
  @property({ type: Boolean }) history = false
  /** Offers no way to change the data. */
  @property({ type: Boolean }) readonly = false

  /** @internal */
  protected override readonly view: ViewController<BrowserView> = new ViewController(
    this,
    async () => new (await import('./browser-view.js')).BrowserView(this),
  )
}
