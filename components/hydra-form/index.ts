import { define } from '../ui/define.js'
import { HydraForm } from './hydra-form.js'

define('hydra-form', HydraForm)

export { HydraForm }

declare global {
  interface HTMLElementTagNameMap {
    'hydra-form': HydraForm
  }
}
