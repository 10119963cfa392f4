import { define } from '../ui/tags.js'
import { ShaclBrowser } from './shacl-browser.js'

define('shacl-browser', ShaclBrowser)

export { ShaclBrowser }

declare global {
  interface HTMLElementTagNameMap {
    'shacl-browser': ShaclBrowser
  }
}
