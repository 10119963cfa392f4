import type { Quad } from '../../foundations/rdf/terms.js'
import type { Plugin } from '../../store/plugins.js'
import type { Store } from '../../store/store.js'
import type { Fetcher } from './fetcher.js'

declare module '../../store/hooks.js' {
  interface Connection {
    /** Equal for equal settings. */
    key: string
    fetcher?: Fetcher
    /** Still to be put into the store. */
    preloaded: Quad[]
  }
}

/** Present where records are fetched from a server as they are needed. */
export const fetcherOf = (store: Store): Fetcher | undefined => store.connection.value?.fetcher

/** Connects a store to its back end, fetches what is read, and submits. */
export const serverPlugin: Plugin = {
  name: 'shacl-elements/server',
  async connect(store, config, options) {
    const hasServer = config.endpoint || config.protocol || config.use_service || options.given?.describe
    return hasServer ? (await import('./connecting.js')).connect(store, config, options) : undefined
  },
  submit: async (store, backend) => (await import('./submitting.js')).submitPending(store, backend),
  async onLoad(store, load) {
    const hasServer = load.previous?.connection ?? load.next.connection
    return hasServer && (await import('./connecting.js')).prepareFetching(store, load)
  },
}
