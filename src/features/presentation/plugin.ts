import type { Plugin } from '../../store/plugins.js'
import { hinting } from './presentation.js'

/** Has a store whose config holds hints wait for the code that applies them, and warns of wrong ones. */
export const presentationPlugin: Plugin = {
  name: 'shacl-elements/presentation',
  async onLoad(store, { next }) {
    if (!next.config.hints) return undefined
    const [{ checkConfiguredHints }] = await Promise.all([import('./check-hints.js'), hinting.load()])
    return adopt => {
      adopt()
      store.warnAtOnce(checkConfiguredHints(store.definitions))
    }
  },
}
