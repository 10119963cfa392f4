import { define } from '../ui/define.js'
import { HydraCollection } from './hydra-collection.js'

define('hydra-collection', HydraCollection)

export { HydraCollection }

declare global {
  interface HTMLElementTagNameMap {
    'hydra-collection': HydraCollection
  }
}
