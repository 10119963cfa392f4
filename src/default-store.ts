import { remotePlugin } from './features/remote/plugin.js'
import type { HttpOptions } from './store/sources/http.js'
import { Store as BareStore } from './store/store.js'

/** Shapes, data, prefixes and config, shared by the elements under one `<rdf-store>`. */
export class Store extends BareStore {
  constructor(options?: HttpOptions) {
    super(options)
    this.use(remotePlugin)
  }
}
