import { property } from 'lit/decorators.js'
import { StoreElement } from '../base/store-element.js'
import { ViewController } from '../controllers/lazy-view.js'
import { formBodyStyles } from '../form-body/styles.js'

/**
 * Shows one field of the `<shacl-form>` around it, where the page puts it. Once a field is placed, only placed ones show.
 *
 * @tag shacl-field
 * @slot - A control of the page's own, with a `value` or `checked`. It is bound to the field, in place of ours.
 * @csspart field - The label with the values.
 * @csspart label - The label.
 * @csspart help - The description.
 * @csspart control - An input.
 * @csspart message - A validation message.
 *
 * @example
 * <shacl-form shapes="shapes.ttl"><shacl-field path="title"></shacl-field></shacl-form>
 */
export class ShaclField extends StoreElement {
  static override styles = formBodyStyles

  /** The field's name, CURIE or IRI. `contactPoint.fn` and `distribution.0.title` reach into nested records. */
  @property() path?: string

  /** @internal */
  protected override readonly view: ViewController = new ViewController(
    this,
    async () => new (await import('./placed-view.js')).PlacedView(this),
  )
}
