import { property } from 'lit/decorators.js'
import { StoreElement } from '../base/store-element.js'
import { ViewController } from '../controllers/lazy-view.js'
import type { StatusView } from './status-view.js'

/**
 * Shows each pipe of the store with its progress, its last result, its next runs and its log, and lets the user control it.
 *
 * @tag sync-status
 * @csspart pipe - One pipe.
 * @csspart buttons - Its controls.
 *
 * @example
 * <sync-status pipe="people"></sync-status>
 */
export class SyncStatus extends StoreElement {
  /** Shows only the pipes with this name or tag. */
  @property() pipe?: string

  /** @internal */
  protected override readonly view: ViewController<StatusView> = new ViewController(
    this,
    async () => new (await import('./status-view.js')).StatusView(this),
  )
}
