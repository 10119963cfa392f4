import type { Plugin } from '../../store/plugins.js'

/** The built-in back ends. Each is loaded when it is first used. */
export const remotePlugin: Plugin = {
  name: 'shacl-elements/remote',
  backends: [
    { name: 'sparql', connect: async (...args) => (await import('./sparql/backend.js')).sparqlBackend(...args) },
    {
      name: 'linked-data',
      connect: async (...args) => (await import('./linked-data/backend.js')).linkedDataBackend(...args),
    },
    { name: 'rest', connect: async (...args) => (await import('./rest/backend.js')).restBackend(...args) },
  ],
  askService: async (...args) => (await import('./sparql/backend.js')).askService(...args),
  optionSource(workspace, criteria, locale) {
    if (!criteria.collection && !criteria.search) return undefined
    return import('./hydra/options.js').then(module => module.hydraSource(workspace, criteria, locale))
  },
}
