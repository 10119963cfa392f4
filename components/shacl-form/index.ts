import '../wizard-dialog/index.js'
import { define } from '../ui/define.js'
import { ShaclForm } from './shacl-form.js'

define('shacl-form', ShaclForm)

export { ShaclForm }

declare global {
  interface HTMLElementTagNameMap {
    'shacl-form': ShaclForm
  }
}
