import { property } from 'lit/decorators.js'
import { LazyElement } from '../controllers/lazy-element.js'
import type { StatusView } from './status-view.js'

/**
 * Shows each pipe of the store with its progress, its last result, its next runs and its log, and lets the user control it.
 *
 * @tag sync-status
 * @csspart pipe - One pipe.
 * @csspart buttons - Its controls.
 */
export class SyncStatus extends LazyElement<StatusView> {
  /** Shows only the pipes with this name or tag. */
  @property() pipe?: string

  protected async loadView(): Promise<StatusView> {
    return new (await import('./status-view.js')).StatusView(this)
  }
}
