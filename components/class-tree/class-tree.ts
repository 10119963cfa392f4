import { property } from 'lit/decorators.js'
import { LazyElement } from '../controllers/lazy-element.js'
import type { TreeView } from './tree-view.js'

/**
 * Shows the classes that have a shape or records as a tree, with the number of their records.
 *
 * @tag class-tree
 * @event change - The user chose a class.
 * @csspart item - One class.
 */
export class ClassTree extends LazyElement<TreeView> {
  /** The chosen class. */
  @property() value?: string
  /** Publishes the chosen class to the store, as a variable of this name. */
  @property() publish?: string

  protected async loadView(): Promise<TreeView> {
    return new (await import('./tree-view.js')).TreeView(this)
  }
}
