import { define } from '../ui/tags.js'
import { InstanceSelect } from './instance-select.js'

define('instance-select', InstanceSelect)

export { InstanceSelect }

declare global {
  interface HTMLElementTagNameMap {
    'instance-select': InstanceSelect
  }
}
