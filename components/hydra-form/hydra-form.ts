import { property } from 'lit/decorators.js'
import { HydraElement } from '../controllers/hydra-element.js'
import type { OperationView } from './operation-view.js'

/**
 * Shows the form for an operation of a Hydra API, and sends its request.
 *
 * @tag hydra-form
 * @event submit - The server has accepted the request. `detail` has its `status`, `location` and `text`.
 * @csspart buttons - The buttons below the form.
 */
export class HydraForm extends HydraElement<OperationView> {
  /** Which operation: a method, or its IRI or type. The default is the first that takes a body. */
  @property() operation?: string

  /** Sends the request if the form is valid. Resolves to whether the server accepted it. */
  async submit(): Promise<boolean> {
    await this.whenLoaded()
    return this.view?.submit() ?? false
  }

  protected async loadView(): Promise<OperationView> {
    return new (await import('./operation-view.js')).OperationView(this)
  }
}
