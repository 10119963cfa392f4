import { StoreElement } from '../base/store-element.js'
import { ViewController } from '../controllers/lazy-view.js'
import type { ReviewView } from './review-view.js'

/**
 * Lists the store's pending changes by record, and lets the user discard, download or submit them.
 * Where someone else changed the same values, it shows both and lets the user choose.
 *
 * @tag change-review
 * @event submit - The back end has accepted the changes.
 * @csspart record - The changes of one record.
 * @csspart conflict - A value that someone else changed too.
 * @csspart buttons - The buttons below the list.
 *
 * @example
 * <change-review></change-review>
 */
export class ChangeReview extends StoreElement {
  /** @internal */
  protected override readonly view: ViewController<ReviewView> = new ViewController(
    this,
    async () => new (await import('./review-view.js')).ReviewView(this),
  )
}
