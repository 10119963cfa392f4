import type { Plugin } from '../../store/plugins.js'
import { conflictsOf } from './state.js'

/** Merges the pending changes with data that was loaded anew. */
export const changesPlugin: Plugin = {
  name: 'shacl-elements/changes',
  conflicts: store => conflictsOf(store).value,
  async onLoad(store, { previous, next }) {
    if (!previous || previous.data.dataset === next.data.dataset) return undefined
    return (await import('./reloading.js')).mergingPending(store, next)
  },
}
