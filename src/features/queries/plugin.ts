import type { Solutions } from '../../foundations/graph/solutions.js'
import type { Plugin } from '../../store/plugins.js'
import type { Store } from '../../store/store.js'

declare module '../../store/plugins.js' {
  interface PluginParts {
    /** @internal Answers the SERVICE of a local query. */
    askService?(store: Store, url: string, query: string, signal?: AbortSignal): Promise<Solutions>
  }
}

/** Runs the queries that shapes hold: for a select's options, and as updates on saving. */
export const queriesPlugin: Plugin = {
  name: 'shacl-elements/queries',
  optionSource(workspace, criteria, locale) {
    if (!criteria.query) return undefined
    return import('./options.js').then(module => module.querySource(workspace, criteria, locale))
  },
  beforeSave(session, changes) {
    if (!session.models.hasUpdates) return undefined
    return import('./updates.js').then(module => module.withUpdateEffects(session, changes))
  },
}
