import { signal } from '@preact/signals-core'
import { adding, removing } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { asOneChange } from '../../foundations/graph/editable-graph.js'
import type { Slot } from '../../foundations/graph/graph.js'
import { withoutKnown } from '../../foundations/graph/merging.js'
import { updateTo } from '../../foundations/graph/places.js'
import { describe } from '../../foundations/graph/records.js'
import { holding, reifiersOf } from '../../foundations/graph/reifiers.js'
import { rdf, rdfs } from '../../foundations/rdf/namespaces.js'
import { distinct, isBlank, isNamed, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { inBatches } from '../../foundations/util/collections.js'
import { messageOf } from '../../foundations/util/errors.js'
import { nextTask } from '../../foundations/util/pacing.js'
import { Revision } from '../../foundations/util/revision.js'
import type { Backend, Incoming } from '../../store/backend.js'
import type { Store } from '../../store/store.js'
import { settleDoubts } from '../changes/doubts.js'
import { absorb } from '../changes/rebase.js'
import { mayBeAboutOne, readPartly, type PartialRead } from './partial.js'

const BATCH_SIZE = 100
// Shapes that follow links could otherwise walk the whole server.
const MOST_AT_ONCE = 2000
const MOST_ROUNDS = 10

type Wish = Term | Incoming
const isLink = (wish: Wish): wish is Incoming => !('termType' in wish)
const nodeOf = (wish: Wish): Term => (isLink(wish) ? wish.object : wish)
const keyOf = (wish: Wish): string => (isLink(wish) ? `${wish.predicate?.value} ${wish.object.value}` : wish.value)

/** Fetches from a back end whatever is read from the store, in batches. So cost follows the screen. */
export class Fetcher {
  /** Why the last fetch failed, until it is tried again. */
  readonly failure = signal<Error | undefined>(undefined)
  /** Advances when the server's data may have changed, which outdates lists and counts. */
  readonly serverRevision = new Revision()
  private readonly progress = new Revision()
  private readonly states = new Map<string, 'waiting' | 'loaded' | 'failed'>()
  private readonly onServer = new Map<string, Term>()
  private readonly timesSent = new Map<string, number>()
  private readonly lifetime = new AbortController()
  private queue: Wish[] = []
  private failed: Wish[] = []
  private askedAtOnce = 0
  private draining?: Promise<void>

  constructor(
    private readonly store: Store,
    readonly backend: Backend,
  ) {}

  get isBusy(): boolean {
    return !!this.draining
  }

  /** The records that are known to be on the server. */
  get records(): Term[] {
    return [...this.onServer.values()]
  }

  async idle(): Promise<void> {
    await this.draining
  }

  /** What it fetched is forgotten, since the store now has another server. */
  stop(): void {
    this.lifetime.abort()
    this.store.source.apply(removing(describe(this.store.source, this.records)))
  }

  /** Called with every pattern that is read. The class hierarchy and the vocabulary are not fetched piecemeal. */
  notice(subject: Slot, predicate: Slot, object: Slot): void {
    const isWalkable = predicate && !predicate.equals(rdf.type) && !predicate.equals(rdfs.subClassOf)
    const wish = subject ?? (isWalkable && object && { predicate, object })
    if (!wish || !isNamed(nodeOf(wish)) || this.states.has(keyOf(wish))) return
    if (subject && this.isVocabulary(subject)) return
    this.askedAtOnce++
    if (this.askedAtOnce <= MOST_AT_ONCE) this.ask(wish)
    else this.store.warn(`More than ${MOST_AT_ONCE} linked records were needed at once. The rest were not fetched`)
  }

  /** Fetches what is not there yet. Rejects where that fails. */
  async load(wishes: Wish[]): Promise<void> {
    for (const wish of wishes) if (this.states.get(keyOf(wish)) === 'failed') this.states.delete(keyOf(wish))
    if (!this.has(wishes)) await this.idle()
    this.has(wishes)
  }

  /** For rendering: whether all are there. It asks for the others, and throws where vital ones could not be fetched. */
  has(wishes: Wish[], areVital: boolean = true): boolean {
    this.progress.watch()
    const named = wishes.filter(wish => isNamed(nodeOf(wish)))
    for (const wish of named) if (!this.states.has(keyOf(wish))) this.ask(wish)
    const states = named.map(wish => this.states.get(keyOf(wish)))
    if (areVital && states.includes('failed')) throw this.failure.peek()
    return !states.includes('waiting')
  }

  /** Whether a record can be opened. Its form needs the types and labels of what it links to, too. */
  hasRecord(record: Term): boolean {
    const { graph, definitions } = this.store
    // Renaming a record must find the links to it.
    if (!this.has(definitions.models.options.idProperty ? [record, { object: record }] : [record])) return false
    const linked = describe(graph, [record])
      .map(each => each.object)
      .filter(isNamed)
    const records = distinct(linked).filter(each => !this.isVocabulary(each))
    return this.has(records.slice(0, BATCH_SIZE), false)
  }

  /** Repeats a reading until all that it reads has been fetched. */
  async complete<T>(read: () => T | Promise<T>): Promise<T> {
    for (let round = 1; ; round++) {
      const landed = this.progress.watch()
      const result = await read()
      if (round === MOST_ROUNDS || (!this.isBusy && landed === this.progress.watch())) return result
      await this.idle()
    }
  }

  retry(): void {
    this.failure.value = undefined
    for (const wish of this.failed.splice(0)) this.ask(wish)
    this.progress.advance()
  }

  isOnServer(record: Term): boolean {
    return this.onServer.has(record.value)
  }

  /** Notes that records were sent, so that their absence means from now on that they were deleted. */
  noteSent(records: Term[]): void {
    for (const record of records) {
      this.onServer.set(record.value, record)
      this.timesSent.set(record.value, (this.timesSent.get(record.value) ?? 0) + 1)
    }
    this.serverRevision.advance()
  }

  /** Reads records again, by default all that were fetched. Pending edits stay, as conflicts if need be. */
  async refresh(records: Term[] = this.records): Promise<void> {
    const failures = await this.refreshThoseReadable(records)
    const [[iri, cause] = []] = failures
    if (failures.size && (failures.size === records.length || !mayBeAboutOne(cause))) throw cause
    if (iri) this.store.warn(`${iri} could not be read again, and is shown as it was: ${messageOf(cause)}`)
  }

  /** Returns why some could not be read, by their IRIs. */
  async refreshThoseReadable(records: Term[]): Promise<Map<string, unknown>> {
    const all = new Map<string, unknown>()
    for (const some of inBatches(records, BATCH_SIZE)) {
      const sent = some.map(record => this.timesSent.get(record.value))
      const { quads, failures } = await this.describe(some)
      // A slow answer must not undo what was submitted meanwhile.
      const read = some.filter(({ value }, index) => this.timesSent.get(value) === sent[index] && !failures.has(value))
      const fresh = new Dataset(quads)
      // An annotation with an IRI is a record of its own, which may have been made since.
      const annotations = reifiersOf(fresh, describe(fresh, read)).filter(isNamed)
      this.adopt(fresh, distinct([...read, ...annotations.filter(each => !this.isOnServer(each))]))
      for (const [iri, cause] of failures) all.set(iri, cause)
    }
    return all
  }

  /** Takes whole descriptions that came some other way. Records that are loaded already stay as they are. */
  take(quads: Quad[], asked: Term[] = []): void {
    const fresh = new Dataset(quads)
    const subjects = fresh.subjects(null, null)
    this.adopt(
      fresh,
      distinct([...asked, ...subjects.filter(isNamed)]).filter(each => this.states.get(each.value) !== 'loaded'),
    )
    const unnamed = subjects.filter(node => isBlank(node) && !holding(fresh, node).length)
    if (unnamed.length) this.store.source.apply(adding(withoutKnown(this.store.source, describe(fresh, unnamed))))
  }

  private isVocabulary(node: Term): boolean {
    return this.store.definitions.shapes.background.quads(node).some(each => !each.predicate.equals(rdfs.subClassOf))
  }

  private adopt(fresh: Dataset, records: Term[]): void {
    this.lifetime.signal.throwIfAborted()
    for (const record of records) {
      this.states.set(record.value, 'loaded')
      if (fresh.describes(record)) this.onServer.set(record.value, record)
    }
    // What only a file describes is not gone just because the server does not have it.
    const known = records.filter(record => this.isOnServer(record))
    asOneChange(() => {
      settleDoubts(this.store, fresh, known)
      absorb(this.store, updateTo(this.store.source, known, describe(fresh, known)))
    })
  }

  private ask(wish: Wish): void {
    this.states.set(keyOf(wish), 'waiting')
    this.queue.push(wish)
    this.draining ??= this.drain()
  }

  /** Waits a task before each round, so that all that one rendering reads goes together. */
  private async drain(): Promise<void> {
    for (await nextTask(); this.queue.length && !this.lifetime.signal.aborted; await nextTask()) {
      const wishes = this.queue.splice(0).filter(wish => this.states.get(keyOf(wish)) === 'waiting')
      const kinds = [wishes.filter(isLink), wishes.filter(wish => !isLink(wish))]
      await Promise.all(kinds.flatMap(kind => inBatches(kind, BATCH_SIZE)).map(some => this.fetch(some)))
      this.progress.advance()
    }
    this.askedAtOnce = 0
    this.draining = undefined
  }

  private describe(records: Term[]): Promise<PartialRead> {
    const { signal } = this.lifetime
    return readPartly(records, async some => {
      signal.throwIfAborted()
      return this.backend.describe!(some, signal)
    })
  }

  private async fetch(wishes: Wish[]): Promise<void> {
    const { signal } = this.lifetime
    try {
      if (wishes.every(isLink)) {
        this.take((await this.backend.describeSources?.(wishes, signal)) ?? [])
        for (const wish of wishes) this.states.set(keyOf(wish), 'loaded')
        return
      }
      const { quads, failures } = await this.describe(wishes as Term[])
      const [failed, read] = [true, false].map(hasFailed =>
        (wishes as Term[]).filter(each => failures.has(each.value) === hasFailed),
      )
      this.take(quads, read)
      if (failed.length) this.fail(failed, failures.get(failed[0].value), read.length ? failed[0].value : undefined)
    } catch (error) {
      if (!signal.aborted) this.fail(wishes, error)
    }
  }

  private fail(wishes: Wish[], cause: unknown, what?: string): void {
    for (const wish of wishes) this.states.set(keyOf(wish), 'failed')
    this.failed.push(...wishes)
    this.failure.value = new Error(`Could not fetch ${what ? `${what} ` : ''}from the server: ${messageOf(cause)}`, {
      cause,
    })
  }
}
