import { persistenceOf } from '../../src/features/persistence/plugin.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { Store } from '../../src/store/store.js'
import type { Host } from '../controllers/host.js'

/** Keeps an `<rdf-store>`'s edits in the browser while it is on the page. The code for that is fetched only if asked for. */
export class KeptEdits {
  private name?: string

  constructor(private readonly host: Host & { store: Store }) {}

  /** Without a name, it stops. */
  async keepAs(name?: string): Promise<void> {
    if (name === this.name) return
    this.name = name
    const { store } = this.host
    const persistence = persistenceOf(store)
    const previous = persistence.peek()
    persistence.value = undefined
    previous?.stop()
    if (!name) return
    try {
      const { Persistence } = await import('../../src/features/persistence/persistence.js')
      if (name === this.name && !persistence.peek()) persistence.value = new Persistence(store, name)
    } catch (error) {
      store.warn(this.host.locale.t('cannotKeep', { cause: messageOf(error) }))
    }
  }
}
