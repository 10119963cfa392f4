import { define } from '../ui/tags.js'
import { SyncStatus } from './sync-status.js'

define('sync-status', SyncStatus)

export { SyncStatus }

declare global {
  interface HTMLElementTagNameMap {
    'sync-status': SyncStatus
  }
}
