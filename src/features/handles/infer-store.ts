import type { Quad } from '../../foundations/rdf/terms.js'
import { infer } from '../../shacl/validation/advanced/inference.js'
import type { Store } from '../../store/store.js'
import { fetcherOf } from '../server/plugin.js'

/** The new quads that the shapes' rules give for the store's data with its pending changes. */
export async function inferInStore(store: Store): Promise<Quad[]> {
  await store.loaded()
  const run = async (): Promise<Quad[]> => (await infer(store.graph, store.definitions.shapes)).added
  return fetcherOf(store)?.complete(run) ?? run()
}
