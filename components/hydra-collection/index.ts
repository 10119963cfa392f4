import { define } from '../ui/tags.js'
import { HydraCollection } from './hydra-collection.js'

define('hydra-collection', HydraCollection)

export { HydraCollection }

declare global {
  interface HTMLElementTagNameMap {
    'hydra-collection': HydraCollection
  }
}
