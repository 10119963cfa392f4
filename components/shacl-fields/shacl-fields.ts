import { StoreElement } from '../base/store-element.js'
import { ViewController } from '../controllers/lazy-view.js'
import { formBodyStyles } from '../form-body/styles.js'

/**
 * Shows the fields of the `<shacl-form>` around it that no `<shacl-field>` shows. It has the form's CSS parts for them.
 *
 * @tag shacl-fields
 *
 * @example
 * <shacl-form shapes="shapes.ttl"><shacl-field path="title"></shacl-field><shacl-fields></shacl-fields></shacl-form>
 */
export class ShaclFields extends StoreElement {
  static override styles = formBodyStyles

  /** @internal */
  protected override readonly view: ViewController = new ViewController(
    this,
    async () => new (await import('../shacl-field/placed-view.js')).PlacedView(this, { showsRest: true }),
  )
}
