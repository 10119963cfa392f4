import { define } from '../ui/define.js'
import { InstanceList } from './instance-list.js'

define('instance-list', InstanceList)

export { InstanceList }

declare global {
  interface HTMLElementTagNameMap {
    'instance-list': InstanceList
  }
}
