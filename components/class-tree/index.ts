import { define } from '../ui/tags.js'
import { ClassTree } from './class-tree.js'

define('class-tree', ClassTree)

export { ClassTree }

declare global {
  interface HTMLElementTagNameMap {
    'class-tree': ClassTree
  }
}
