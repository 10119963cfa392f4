import { property } from 'lit/decorators.js'
import { Store } from '../../src/default-store.js'
import type { HttpOptions } from '../../src/store/sources/http.js'
import { StoreElement } from '../base/store-element.js'
import { ApiStoreController } from '../controllers/api-store.js'
import type { StoreOwner } from '../controllers/host.js'
import { ViewController } from '../controllers/lazy-view.js'
import type { CollectionView } from './collection-view.js'

/**
 * Lists the members of a Hydra collection, with its paging and its search form.
 *
 * @tag hydra-collection
 * @event select - The user chose a member. `detail.subject` is its term.
 * @csspart search - The search form.
 * @csspart table - The table of members.
 * @csspart pager - The buttons for paging.
 *
 * @example
 * <hydra-collection resource="https://api.example.org/films"></hydra-collection>
 */
export class HydraCollection extends StoreElement {
  /** The URL of the resource. */
  @property() resource?: string
  /** Request headers by origin. The default is those of the `<rdf-store>` around it. */
  @property({ attribute: false }) headers?: HttpOptions['headers']
  /** Used in place of the global `fetch`, for the resource's origin and those in `headers`. */
  @property({ attribute: false }) fetch?: HttpOptions['fetch']

  /** The element's own store. Plugins are added to it with `store.use()`. */
  readonly store: Store = new Store()

  /** @internal */
  protected override readonly storeOwner: StoreOwner = new ApiStoreController(this)
  /** @internal */
  protected override readonly view: ViewController<CollectionView> = new ViewController(
    this,
    async () => new (await import('./collection-view.js')).CollectionView(this),
  )

  /** Reads the current page again. */
  reload(): void {
    this.view.current?.reload()
  }
}
