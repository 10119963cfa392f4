import '../form-body/index.js'
import '../wizard-dialog/index.js'
import '../record-dialog/offer.js'
import '../shacl-field/index.js'
import '../shacl-fields/index.js'
import { define } from '../ui/tags.js'
import { ShaclForm } from './shacl-form.js'

define('shacl-form', ShaclForm)

export { ShaclForm }

declare global {
  interface HTMLElementTagNameMap {
    'shacl-form': ShaclForm
  }
}
