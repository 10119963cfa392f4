import { define } from '../ui/tags.js'
import { HydraForm } from './hydra-form.js'

define('hydra-form', HydraForm)

export { HydraForm }

declare global {
  interface HTMLElementTagNameMap {
    'hydra-form': HydraForm
  }
}
