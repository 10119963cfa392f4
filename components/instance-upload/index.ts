import '../instance-select/index.js'
import { define } from '../ui/tags.js'
import { InstanceUpload } from './instance-upload.js'

define('instance-upload', InstanceUpload)

export { InstanceUpload }

declare global {
  interface HTMLElementTagNameMap {
    'instance-upload': InstanceUpload
  }
}
