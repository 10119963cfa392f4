// A draft lies on a graph that others change. This remembers what was there before, so that both can be merged.
import { untracked } from '@preact/signals-core'
import { compose, touchedQuads, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { afterChange } from '../../foundations/graph/editable-graph.js'
import { union } from '../../foundations/graph/graph.js'
import { Snapshot } from '../../foundations/graph/snapshot.js'
import { LazyPart } from '../../foundations/util/lazy-part.js'
import type { Row } from './row.js'
import type { Session } from './session.js'
import { typedRows } from './typed-text.js'

/** It is fetched with the first edit, so it is nearly always there before any news. */
export const draftMerging = new LazyPart(() => import('./merging.js'))

/** A draft as it was before some news. */
export interface HeldDraft {
  snapshot: Snapshot
  changes: Changeset
  /** What the text that is not in the draft yet would change. */
  typed: Map<Row, Changeset>
  wasClosed?: boolean
}

export class News {
  private held?: HeldDraft

  constructor(private readonly session: Session) {
    const { graph } = session
    graph.onBeforeBaseChange = () => {
      this.hold()
      afterChange(() => void this.merge())
    }
    graph.onWrite = effect => {
      const { held } = this
      if (held) held.changes = compose(held.changes, effect)
    }
  }

  private hold(): void {
    const { session } = this
    const { graph, store } = session
    this.held ??= untracked(() => {
      const typed = new Map(typedRows(session).map(row => [row, row.provisionalChanges()]))
      const touched = [...graph.touched, ...[...typed.values()].flatMap(touchedQuads)]
      if (!touched.length) return undefined
      const snapshot = store.source.quietly(
        () => new Snapshot(graph.base, union(graph.base, new Dataset(touched)), touched),
      )
      return { snapshot, changes: graph.changes, typed }
    })
  }

  holdWhileClosed(): void {
    this.hold()
    if (this.held) this.held.wasClosed = true
  }

  /** Gives a promise only where there is news, and the code for it has not arrived. */
  merge(): Promise<void> | undefined {
    const { held, session } = this
    if (!held || !session.graph.isFollowing) return undefined
    const { source } = session.store
    const isOutdated = source.quietly(() => held.snapshot.isOutdated)
    const merging = draftMerging.ifLoaded
    if (isOutdated && !merging)
      return draftMerging.load().then(
        () => this.merge(),
        () => undefined,
      )
    this.held = undefined
    // A change that the base made and took back again has used up the draft's own.
    session.graph.apply(held.changes)
    if (isOutdated) untracked(() => source.quietly(() => merging!.mergeNews(session, held)))
    return undefined
  }

  forget(): void {
    this.held = undefined
  }
}
