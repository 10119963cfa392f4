// Merges news into a draft, with the text that is being typed in it.
import { batch } from '@preact/signals-core'
import { relocate } from '../../foundations/graph/blank-nodes.js'
import { adding, compose, invert, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { agreeAt, changesByPlace } from '../../foundations/graph/places.js'
import { isBlank, mapTerms, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { clashesSince } from '../changes/clashes.js'
import { rebase } from '../changes/rebase.js'
import type { HeldDraft } from './news.js'
import type { Row } from './row.js'
import type { Session } from './session.js'

/** A source that was read again while the draft was closed has other labels for all its blank nodes. */
function relabelling(before: Graph, base: Graph): ((term: Term) => Term) | undefined {
  const nodes = before.subjects(null, null).filter(isBlank)
  const found = nodes.some(node => base.describes(node)) ? undefined : relocate(before, base)
  return found?.size ? term => (isBlank(term) && found.get(term.value)) || term : undefined
}

/** Takes up a draft under new labels. Its rows are made anew, so their text goes into the draft. */
function relabelled(session: Session, held: HeldDraft, relabel: (term: Term) => Term): [Graph, Changeset] {
  const { graph, root, subject } = session
  const moved = (quads: Quad[]): Quad[] => quads.map(each => mapTerms(each, relabel))
  const { added, removed } = compose(held.changes, ...held.typed.values())
  const changes = { added: moved(added), removed: moved(removed) }
  graph.apply(compose(invert(graph.changes), changes))
  if (session.options.subject) session.options.subject = relabel(session.options.subject)
  session.useModel(root.baseModel, relabel(subject))
  return [new Dataset(moved(held.snapshot.before.quads())), changes]
}

/** A further value of the record itself can still be added once it is finished, whatever others have added. */
function hasRoomAnyway({ entry, field }: Row): boolean {
  const { node, model, session } = field
  return (
    !entry && !node.depth && !model.isList && model.maxCount === Infinity && session.graph.base.describes(node.term)
  )
}

/** Text that meets the news goes into the draft, where it is a conflict like any other. The user types on. */
function withClashingText(session: Session, { snapshot, changes, typed }: HeldDraft): Changeset {
  const clashing = [...typed].filter(([row, own]) => {
    const clashes = clashesSince(snapshot.before, own, session.graph.base, snapshot.gone)
    return clashes.some(clash => clash.isDangling || !hasRoomAnyway(row))
  })
  // A row has lost its text where the news came before this code did.
  for (const [row] of clashing) if (row.typed) row.expected = row.provisionalValue
  return compose(changes, ...clashing.map(([, own]) => own))
}

export function mergeNews(session: Session, held: HeldDraft): void {
  const { graph } = session
  const { snapshot } = held
  const { gone } = snapshot
  batch(() => {
    const relabel = held.wasClosed && relabelling(snapshot.before, graph.base)
    const [before, changes] = relabel
      ? relabelled(session, held, relabel)
      : [snapshot.before, withClashingText(session, held)]
    const { touched } = graph
    const places = changesByPlace(union(before, new Dataset(touched)), adding(touched)).values()
    const meetsHistory = [...places].some(place => !agreeAt(before, graph.base, place))
    const hasClashed = rebase(session, before, changes, { gone })
    // Steps that were made for the old values could no longer be undone one by one.
    if (relabel || hasClashed || meetsHistory || gone.length) graph.joinSteps()
    if (hasClashed) session.announceEdit()
  })
}
