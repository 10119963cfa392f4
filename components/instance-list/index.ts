import { define } from '../ui/tags.js'
import { InstanceList } from './instance-list.js'

define('instance-list', InstanceList)

export { InstanceList }

declare global {
  interface HTMLElementTagNameMap {
    'instance-list': InstanceList
  }
}
