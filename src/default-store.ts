import { changesPlugin } from './features/changes/plugin.js'
import { editingPlugin } from './features/editing/plugin.js'
import type { OpenOptions, RecordHandle } from './features/handles/record-handle.js'
import { listsPlugin } from './features/lists/plugin.js'
import { persistencePlugin } from './features/persistence/plugin.js'
import { presentationPlugin } from './features/presentation/plugin.js'
import { queriesPlugin } from './features/queries/plugin.js'
import { remotePlugin } from './features/remote/plugin.js'
import { serverPlugin } from './features/server/plugin.js'
import type { Quad } from './foundations/rdf/terms.js'
import type { ValidationReport } from './shacl/validation/report.js'
import type { HttpOptions } from './store/sources/http.js'
import { Store as BareStore } from './store/store.js'

/** The features that every store has. Their hooks are called in this order. */
const FEATURES = [
  changesPlugin,
  editingPlugin,
  presentationPlugin,
  serverPlugin,
  persistencePlugin,
  remotePlugin,
  queriesPlugin,
  listsPlugin,
]

/**
 * Shapes, data, prefixes and config, shared by the elements under one `<rdf-store>`.
 *
 * @example
 * const store = new Store()
 * await store.load({ shapes: 'https://example.org/shapes.ttl', data: 'https://example.org/data.ttl' })
 * store.match(store.term('ex:report')).length
 */
export class Store extends BareStore {
  constructor(options?: HttpOptions) {
    super(options)
    for (const feature of FEATURES) this.use(feature)
  }

  /**
   * Opens a record without a screen. Close it when it is no longer needed.
   *
   * @example
   * const record = await store.open({ shape: 'ex:Report', subject: 'ex:report' })
   * record.close()
   */
  async open(options: OpenOptions = {}): Promise<RecordHandle> {
    return (await import('./features/handles/record-handle.js')).openRecord(this, options)
  }

  /**
   * Validates all the data, with its pending changes, against every shape that has a target.
   *
   * @example
   * const { conforms, results } = await store.validate()
   */
  async validate({ language }: { language?: string } = {}): Promise<ValidationReport> {
    return (await import('./features/handles/validate-store.js')).validateStore(this, language)
  }

  /**
   * The new quads that the shapes' rules give. Nothing is stored. It rejects where the rules do not come to an end.
   *
   * @example
   * store.edit({ added: await store.infer(), removed: [] })
   */
  async infer(): Promise<Quad[]> {
    return (await import('./features/handles/infer-store.js')).inferInStore(this)
  }
}
