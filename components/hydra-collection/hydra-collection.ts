import { HydraElement } from '../controllers/hydra-element.js'
import type { CollectionView } from './collection-view.js'

/**
 * Lists the members of a Hydra collection, with its paging and its search form.
 *
 * @tag hydra-collection
 * @event select - The user chose a member. `detail.subject` is its term.
 * @csspart search - The search form.
 * @csspart table - The table of members.
 * @csspart pager - The buttons for paging.
 */
export class HydraCollection extends HydraElement<CollectionView> {
  /** Reads the current page again. */
  reload(): void {
    this.view?.reload()
  }

  protected async loadView(): Promise<CollectionView> {
    return new (await import('./collection-view.js')).CollectionView(this)
  }
}
