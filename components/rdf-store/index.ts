import { define } from '../ui/tags.js'
import { RdfStore } from './rdf-store.js'

define('rdf-store', RdfStore)

export { RdfStore }

declare global {
  interface HTMLElementTagNameMap {
    'rdf-store': RdfStore
  }
}
