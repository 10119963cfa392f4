import { persistenceOf } from '../../src/features/persistence/plugin.js'
import type { HttpOptions } from '../../src/store/sources/http.js'
import type { Store } from '../../src/store/store.js'
import type { Host, StoreOwner } from './host.js'

export interface ApiHost extends Host, Pick<HttpOptions, 'headers' | 'fetch'> {
  readonly store: Store
  readonly resource?: string
}

/** A Hydra API gives its own shapes and data. Its store borrows only the access and the persistence of the one around it. */
export class ApiStoreController implements StoreOwner {
  constructor(private readonly host: ApiHost) {}

  get current(): Store {
    return this.host.store
  }

  refresh(): void {
    const { store, headers, fetch, outerWorkspace } = this.host
    const outer = outerWorkspace?.store
    const access = outer?.http.options
    store.http.options = { ...access, headers: headers ?? access?.headers, fetch: fetch ?? access?.fetch }
    persistenceOf(store).value = outer && persistenceOf(outer).value
    if (store.state.peek().status === 'idle') void store.load({})
  }
}
