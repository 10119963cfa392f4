// Loading the sources again must change nothing but what has changed in them.
import { relocate, surroundings } from '../../foundations/graph/blank-nodes.js'
import { touchedQuads } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { union } from '../../foundations/graph/graph.js'
import { termsIn } from '../../foundations/graph/nested-annotations.js'
import { describe, renaming } from '../../foundations/graph/records.js'
import { Snapshot } from '../../foundations/graph/snapshot.js'
import { blankNode, isBlank, type Term } from '../../foundations/rdf/terms.js'
import type { AroundAdopting, Load } from '../../store/hooks.js'
import type { Store } from '../../store/store.js'
import { rebase } from './rebase.js'
import { openDraftsOf, recordKeepersOf } from './state.js'

/** Gives the blank nodes of open or edited records their old labels again, so that rows and edits still apply. */
function keepBlankNodes(store: Store, dataset: Dataset, edited: Dataset): void {
  const drafts = [...openDraftsOf(store)]
  const shown = drafts.flatMap(draft => [...draft.quads(), ...touchedQuads(draft.graph.changes)])
  const mentioned = [...edited.quads(), ...shown].flatMap(termsIn)
  const nodes = [...mentioned, ...drafts.map(draft => draft.subject)].filter(isBlank)
  const lost = nodes.filter(node => !dataset.describes(node))
  const known = new Dataset(surroundings(store.source, lost))
  for (const [label, node] of relocate(known, dataset)) {
    const { added, removed } = renaming(dataset, node, blankNode(label))
    for (const each of removed) dataset.delete(each)
    for (const each of added) dataset.add(each)
  }
}

/** Puts the records that came from a server or a pipe into a dataset that was loaded anew from files. */
function carryRecords(store: Store, dataset: Dataset, fetched: Term[] = []): void {
  const records = [fetched, ...Array.from(recordKeepersOf(store), keeper => keeper())].flat()
  for (const each of describe(dataset, records)) dataset.delete(each)
  for (const each of describe(store.source, records)) dataset.add(each)
}

/** Readies a dataset to replace the store's source. The returned function then merges it with the pending changes. */
function prepareReplacing(store: Store, dataset: Dataset, fetched?: Term[]): () => void {
  const { source, pending } = store
  return source.quietly(() => {
    const touched = touchedQuads(pending)
    const snapshot = new Snapshot(source, union(source, new Dataset(touched)), touched)
    carryRecords(store, dataset, fetched)
    keepBlankNodes(store, dataset, snapshot.before)
    return () => {
      source.quietly(() => rebase(store, snapshot.before, pending, { gone: snapshot.gone }))
    }
  })
}

/** Keeps the pending changes while the store adopts data that was loaded anew. */
export function mergingPending(store: Store, { data, connection }: Load['next']): AroundAdopting {
  return adopt => {
    const mergePending = prepareReplacing(store, data.dataset, connection?.records())
    adopt()
    mergePending()
  }
}
