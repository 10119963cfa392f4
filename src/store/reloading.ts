import { relocate, surroundings } from '../graph/blank-nodes.js'
import { compose, touchedQuads } from '../graph/changeset.js'
import { Dataset } from '../graph/dataset.js'
import { describe, renaming } from '../graph/records.js'
import { blankNode, isBlank, type Term } from '../rdf/terms.js'
import type { Store } from './store.js'

/** Gives the blank nodes that are being edited their old labels again, so that edits still apply to them. */
export function keepEditedBlankNodes(store: Store, dataset: Dataset): void {
  const drafts = [...store.openDrafts]
  const edited = touchedQuads(compose(store.pending, ...drafts.map(draft => draft.graph.changes)))
  const nodes = [...edited.flatMap(each => [each.subject, each.object]), ...drafts.map(draft => draft.subject)].filter(
    isBlank,
  )
  const known = new Dataset(
    surroundings(
      store.source,
      nodes.filter(node => !dataset.describes(node)),
    ),
  )
  for (const [label, node] of relocate(known, dataset)) {
    const { added, removed } = renaming(dataset, node, blankNode(label))
    for (const each of removed) dataset.delete(each)
    for (const each of added) dataset.add(each)
  }
}

/** Puts the records that came from a server or a pipe into a dataset that was loaded anew from files. */
export function carryRecords({ source, recordKeepers }: Store, dataset: Dataset, fetched: Term[] = []): void {
  const records = [fetched, ...Array.from(recordKeepers, keeper => keeper())].flat()
  for (const each of describe(dataset, records)) dataset.delete(each)
  for (const each of describe(source, records)) dataset.add(each)
}
