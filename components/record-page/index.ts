import { define } from '../ui/tags.js'
import { RecordPage } from './record-page.js'

define('record-page', RecordPage)

export { RecordPage }

declare global {
  interface HTMLElementTagNameMap {
    'record-page': RecordPage
  }
}
