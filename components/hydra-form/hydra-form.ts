import { property } from 'lit/decorators.js'
import { Store } from '../../src/default-store.js'
import type { HttpOptions } from '../../src/store/sources/http.js'
import { StoreElement } from '../base/store-element.js'
import { ApiStoreController } from '../controllers/api-store.js'
import type { StoreOwner } from '../controllers/host.js'
import { ViewController } from '../controllers/lazy-view.js'
import type { OperationView } from './operation-view.js'

/**
 * Shows the form for an operation of a Hydra API, and sends its request.
 *
 * @tag hydra-form
 * @event submit - The server has accepted the request. `detail` has its `status`, `location` and `text`.
 * @csspart buttons - The buttons below the form.
 *
 * @example
 * <hydra-form resource="https://api.example.org/films" operation="POST"></hydra-form>
 */
export class HydraForm extends StoreElement {
  /** The URL of the resource. */
  @property() resource?: string
  /** Request headers by origin. The default is those of the `<rdf-store>` around it. */
  @property({ attribute: false }) headers?: HttpOptions['headers']
  /** Used in place of the global `fetch`, for the resource's origin and those in `headers`. */
  @property({ attribute: false }) fetch?: HttpOptions['fetch']
  /** Which operation: a method, or its IRI or type. The default is the first that takes a body. */
  @property() operation?: string

  /** The element's own store. Plugins are added to it with `store.use()`. */
  readonly store: Store = new Store()

  /** @internal */
  protected override readonly storeOwner: StoreOwner = new ApiStoreController(this)
  /** @internal */
  protected override readonly view: ViewController<OperationView> = new ViewController(
    this,
    async () => new (await import('./operation-view.js')).OperationView(this),
  )

  /**
   * Sends the request if the form is valid. Resolves to whether the server accepted it.
   *
   * @example
   * if (await element.submit()) location.assign('/thanks')
   */
  async submit(): Promise<boolean> {
    await this.whenLoaded()
    return this.view.current?.submit() ?? false
  }
}
