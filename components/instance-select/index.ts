import { define } from '../shared/define.js'
import { InstanceSelect } from './instance-select.js'

define('instance-select', InstanceSelect)

export { InstanceSelect }

declare global {
  interface HTMLElementTagNameMap {
    'instance-select': InstanceSelect
  }
}
