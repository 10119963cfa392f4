import { define } from '../ui/define.js'
import { ClassTree } from './class-tree.js'

define('class-tree', ClassTree)

export { ClassTree }

declare global {
  interface HTMLElementTagNameMap {
    'class-tree': ClassTree
  }
}
