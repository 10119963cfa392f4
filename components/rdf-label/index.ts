import { define } from '../ui/tags.js'
import { RdfLabel } from './rdf-label.js'

define('rdf-label', RdfLabel)

export { RdfLabel }

declare global {
  interface HTMLElementTagNameMap {
    'rdf-label': RdfLabel
  }
}
