import '../form-body/index.js'
import { define } from '../ui/tags.js'
import { ShaclField } from './shacl-field.js'

define('shacl-field', ShaclField)

export { ShaclField }

declare global {
  interface HTMLElementTagNameMap {
    'shacl-field': ShaclField
  }
}
