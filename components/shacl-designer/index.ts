import { define } from '../ui/tags.js'
import { ShaclDesigner } from './shacl-designer.js'

define('shacl-designer', ShaclDesigner)

export { ShaclDesigner }

declare global {
  interface HTMLElementTagNameMap {
    'shacl-designer': ShaclDesigner
  }
}
