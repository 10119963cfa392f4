import { define } from '../ui/tags.js'
import { SparqlTable } from './sparql-table.js'

define('sparql-table', SparqlTable)

export { SparqlTable }

declare global {
  interface HTMLElementTagNameMap {
    'sparql-table': SparqlTable
  }
}
