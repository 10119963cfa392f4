import { property } from 'lit/decorators.js'
import type { SearchQuery } from '../../src/features/queries/criteria.js'
import { StoreElement } from '../base/store-element.js'
import { ViewController } from '../controllers/lazy-view.js'
import type { ListView } from './list-view.js'

/**
 * Lists the records of a class, with search, sorting and paging.
 *
 * @tag instance-list
 * @slot - Shown beside the search box.
 * @event change - The user chose a record.
 * @csspart control - The search box.
 * @csspart table - The table.
 * @csspart row - One record.
 * @csspart pager - The count and the buttons for paging.
 *
 * @example
 * <instance-list of-class="ex:Person" page-size="10"></instance-list>
 */
export class InstanceList extends StoreElement {
  /** The class whose records are listed, those of its subclasses too. */
  @property({ attribute: 'of-class' }) ofClass?: string
  /** The chosen record. */
  @property() value?: string
  /** Publishes the chosen record to the store, as a variable of this name. */
  @property() publish?: string
  /** The `id` of a `<shacl-form mode="query">` whose criteria narrow the list. */
  @property({ attribute: 'filter-by' }) filterBy?: string
  /** The criteria themselves, as such a form's `getQuery()` gives them. */
  @property({ attribute: false }) query?: SearchQuery
  /** The number of records on a page. */
  @property({ type: Number, attribute: 'page-size' }) pageSize = 20

  /** @internal */
  protected override readonly view: ViewController<ListView> = new ViewController(
    this,
    async () => new (await import('./list-view.js')).ListView(this),
  )
}
