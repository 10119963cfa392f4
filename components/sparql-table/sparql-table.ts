import { property } from 'lit/decorators.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import { StoreElement } from '../base/store-element.js'
import { ViewController } from '../controllers/lazy-view.js'
import type { ResultsView } from './results-view.js'

/**
 * Shows the results of a SPARQL SELECT, from the store's endpoint or its local data.
 *
 * @tag sparql-table
 * @event select - The user chose a row. `detail.row` has its terms by variable.
 * @csspart table - The table.
 * @csspart row - One result.
 * @csspart pager - The count, the export and the buttons for paging.
 *
 * @example
 * <sparql-table label="People" query="SELECT ?person { ?person a ex:Person }"></sparql-table>
 */
export class SparqlTable extends StoreElement {
  /** The query. It runs again when a `{{variable}}` in it changes, and waits while one is not set. */
  @property() query?: string
  /** Values for the query's variables. They come before those that were published to the store. */
  @property({ attribute: false }) variables?: Record<string, Term | string | number | boolean | undefined>
  /** Makes rows selectable, and publishes the chosen one's first column as this variable, and each column as `name.column`. */
  @property() publish?: string
  /** Makes rows selectable without publishing them. */
  @property({ type: Boolean }) selectable = false
  /** The accessible name. */
  @property() label?: string
  /** The variables to show, separated by spaces. The default is all. */
  @property() columns?: string
  /** The number of rows on a page. */
  @property({ type: Number, attribute: 'page-size' }) pageSize = 20
  /** Leaves out the names of the columns. */
  @property({ type: Boolean, attribute: 'hide-header' }) hideHeader = false
  /** Leaves out the count and the export, and shows all rows. */
  @property({ type: Boolean, attribute: 'hide-footer' }) hideFooter = false

  /** @internal */
  protected override readonly view: ViewController<ResultsView> = new ViewController(
    this,
    async () => new (await import('./results-view.js')).ResultsView(this),
  )

  /** Runs the query again. */
  reload(): void {
    this.view.current?.reload()
  }
}
