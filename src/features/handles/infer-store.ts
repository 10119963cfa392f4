import type { Quad } from '../../foundations/rdf/terms.js'
import { infer } from '../../shacl/validation/advanced/inference.js'
import type { Step } from '../../shacl/validation/advanced/rule-steps.js'
import type { Store } from '../../store/store.js'
import { fetcherOf } from '../server/plugin.js'

/** The new quads that the shapes' rules give for the store's data with its pending changes. */
export async function inferInStore(store: Store, steps?: Step[]): Promise<Quad[]> {
  await store.loaded()
  const run = async (): Promise<Quad[]> => (await infer(store.graph, store.definitions.shapes, { steps })).added
  return fetcherOf(store)?.complete(run) ?? run()
}
