import type { PropertyValues } from 'lit'
import { property } from 'lit/decorators.js'
import { Store } from '../../src/default-store.js'
import { persistenceOf } from '../../src/features/persistence/plugin.js'
import type { HttpOptions } from '../../src/store/sources/http.js'
import type { Workspace } from '../../src/store/workspace.js'
import { LazyElement, type View } from './lazy-element.js'

/** An element for one resource of a Hydra API. The API gives its shapes and data, so it has a store of its own. */
export abstract class HydraElement<V extends View> extends LazyElement<V> {
  /** The URL of the resource. */
  @property() resource?: string
  /** Request headers by origin. The default is those of the `<rdf-store>` around it. */
  @property({ attribute: false }) headers?: HttpOptions['headers']
  /** Used in place of the global `fetch`, for the resource's origin and those in `headers`. */
  @property({ attribute: false }) fetch?: HttpOptions['fetch']
  /** The element's own store. Plugins are added to it with `store.use()`. */
  readonly store: Store = new Store()

  protected override get workspace(): Workspace {
    return this.store
  }

  /** @internal The config of the store around it, for its label templates. */
  get outerConfig(): Workspace['store']['definitions']['config'] | undefined {
    return super.workspace?.store.definitions.config
  }

  protected override willUpdate(changed: PropertyValues): void {
    const outer = super.workspace?.store.http.options
    this.store.http.options = { ...outer, headers: this.headers ?? outer?.headers, fetch: this.fetch ?? outer?.fetch }
    persistenceOf(this.store).value = super.workspace && persistenceOf(super.workspace.store).value
    if (this.store.state.peek().status === 'idle') void this.store.load({})
    super.willUpdate(changed)
  }
}
