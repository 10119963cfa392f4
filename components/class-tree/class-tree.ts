import { property } from 'lit/decorators.js'
import { StoreElement } from '../base/store-element.js'
import { ViewController } from '../controllers/lazy-view.js'
import type { TreeView } from './tree-view.js'

/**
 * Shows the classes that have a shape or records as a tree, with the number of their records.
 *
 * @tag class-tree
 * @event change - The user chose a class.
 * @csspart item - One class.
 *
 * @example
 * <class-tree publish="class"></class-tree>
 */
export class ClassTree extends StoreElement {
  /** The chosen class. */
  @property() value?: string
  /** Publishes the chosen class to the store, as a variable of this name. */
  @property() publish?: string

  /** @internal */
  protected override readonly view: ViewController<TreeView> = new ViewController(
    this,
    async () => new (await import('./tree-view.js')).TreeView(this),
  )
}
