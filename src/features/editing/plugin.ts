import type { Plugin } from '../../store/plugins.js'
import { draftMerging } from './news.js'
import { iriTemplates, loadPartsFor } from './parts.js'
import type { Session } from './session.js'

declare module '../../store/plugins.js' {
  interface PluginParts {
    /** @internal Follows a draft while it is open. Returns the way to stop. */
    onDraftOpened?(session: Session): () => void
  }
}

/** Fetches the parts of editing that a store's shapes and sources call for. */
export const editingPlugin: Plugin = {
  name: 'shacl-elements/editing',
  onShapes: loadPartsFor,
  async onLoad(_store, { previous, next }) {
    if (previous && previous.data.dataset !== next.data.dataset) await draftMerging.load()
    if (next.config.id_autogenerate) await iriTemplates.load()
    // A server can bring news at any moment.
    if (next.connection?.fetcher) void draftMerging.prefetch()
    return undefined
  },
}
