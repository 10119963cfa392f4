import '../form-body/index.js'
import { define } from '../ui/tags.js'
import { ShaclFields } from './shacl-fields.js'

define('shacl-fields', ShaclFields)

export { ShaclFields }

declare global {
  interface HTMLElementTagNameMap {
    'shacl-fields': ShaclFields
  }
}
