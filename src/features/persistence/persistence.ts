import { effect, signal } from '@preact/signals-core'
import { openDB, type IDBPDatabase } from 'idb'
import { randomUuid } from '../../foundations/rdf/iris.js'
import { isNamed } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import { doubtsOf } from '../changes/doubts.js'
import { conflictsOf } from '../changes/state.js'
import type { Session } from '../editing/session.js'
import { fetcherOf } from '../server/plugin.js'
import { type Content, draftEntry, PENDING, pendingEntry, SENT, sentEntry, slotOf } from './entries.js'
import { dropLastWord, keysOfLastWords, lastWord, leaveLastWord } from './last-words.js'
import { restoreDraft, restorePending } from './restoring.js'
import { FORMAT_VERSION, recordsIn, type StoredEdit } from './stored-edit.js'

const TABLE = 'edits'
const TYPING_PAUSE_MS = 150
const LEAVING = ['pagehide', 'visibilitychange']
const lockName = (owner: string): string => `shacl-elements:${owner}`

// An element that is moved in the page starts keeping anew, and must know its own entries again.
const ids = new WeakMap<Store | Session, string>()
const idOf = (holder: Store | Session): string => cached(ids, holder, randomUuid)

const storedKeys = new WeakMap<StoredEdit, string>()
const keyOf = (edit: StoredEdit): string => storedKeys.get(edit)!

/** It rejects, and does not throw, where there is no IndexedDB. */
async function openDatabase(name: string): Promise<IDBPDatabase> {
  return openDB(`shacl-elements:${name}`, 1, { upgrade: database => database.createObjectStore(TABLE) })
}

/** Keeps a store's pending changes and open drafts in IndexedDB, and offers those that a page or a form left behind. */
export class Persistence {
  /** Why nothing can be kept at the moment. */
  readonly failure = signal<string | undefined>(undefined)
  private readonly leftBehind = signal<StoredEdit[]>([])
  private readonly owner: string
  private readonly database: Promise<IDBPDatabase>
  private readonly stops: (() => void)[] = []
  /** The entries that have changed since they were last written, by their keys. */
  private readonly unwritten = new Map<string, () => Content>()
  private readonly inUse = new Set<string>()
  private writing: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly store: Store,
    readonly name: string,
  ) {
    this.owner = idOf(store)
    this.database = openDatabase(name)
    // The lock is held for as long as the page lives, which is how other tabs know that these entries are in use.
    const held = new Promise<void>(release => this.stops.push(release))
    globalThis.navigator?.locks?.request(lockName(this.owner), () => held).catch(() => undefined)
    const keepPending = (): void => this.write(`${this.owner}/${PENDING}`, () => pendingEntry(store))
    let hasKept = false
    this.stops.push(
      effect(() => {
        store.graph.revision.watch()
        const isOfNote = conflictsOf(store).value.length + doubtsOf(store).value.length > 0
        hasKept ||= isOfNote || store.graph.hasChanges
        if (hasKept) keepPending()
      }),
    )
    let hasSent = false
    this.stops.push(
      effect(() => {
        hasSent = doubtsOf(store).value.length > 0 || hasSent
        if (hasSent) this.write(`${this.owner}/${SENT}`, () => sentEntry(store))
      }),
    )
    for (const type of LEAVING) {
      globalThis.addEventListener?.(type, this.leaveLastWords)
      this.stops.push(() => globalThis.removeEventListener?.(type, this.leaveLastWords))
    }
    this.guarded(() => this.findLeftBehind())
  }

  /** Resolves once the work that was asked for so far is done. */
  get idle(): Promise<unknown> {
    return this.writing
  }

  stop(): void {
    for (const stop of this.stops) stop()
    this.guarded(async () => (await this.database).close())
  }

  /** What was left behind for the store, or for a form and its record, whichever shape showed it. Newest first. */
  offers(session?: Session): StoredEdit[] {
    if (!session) return this.leftBehind.value.filter(edit => edit.slot === PENDING)
    const slot = slotOf(session)
    const isOfRecord = (edit: StoredEdit): boolean =>
      [slot, edit.slot].every(each => each.startsWith('form ')) &&
      isNamed(session.subject) &&
      edit.subject === session.subject.value
    return this.leftBehind.value.filter(edit => edit.slot === slot || isOfRecord(edit))
  }

  /** Keeps a draft up to date until the returned function is called. What is left then is on offer to other forms. */
  keepDraft(session: Session): () => void {
    const key = `${this.owner}/draft-${idOf(session)}`
    let timer: ReturnType<typeof setTimeout> | undefined
    const content = (): Content => draftEntry(session)
    const keep = (): void => {
      timer = undefined
      this.write(key, content)
    }
    this.inUse.add(key)
    queueMicrotask(() => this.inUse.has(key) && this.withdraw(key))
    const stopWatching = effect(() => {
      // Conflicts are kept too, and come and go without any activity.
      void conflictsOf(session).value
      if (!session.activity.watch()) return
      this.unwritten.set(key, content)
      timer ??= setTimeout(keep, session.typingRow ? TYPING_PAUSE_MS : 0)
    })
    return () => {
      stopWatching()
      clearTimeout(timer)
      this.inUse.delete(key)
      if (!session.activity.watch()) return
      // Later, the store may have moved on without the draft.
      const last = content()
      this.write(key, () => last)
      this.guarded(() => this.offer(key))
    }
  }

  /** Merges kept changes into the store, or into a form's draft. They are this page's from then on. */
  restore(edit: StoredEdit, session?: Session): void {
    // A record that has no IRI could not be found again without the changes that made it.
    const needsPending = session && edit.subject?.startsWith('_:') && edit.context
    if (needsPending) for (const pending of this.offers()) if (pending.owner === edit.owner) this.restore(pending)
    this.guarded(async () => {
      // Another tab may have taken them meanwhile, or a second click.
      const isThere = this.leftBehind.peek().includes(edit) && (await (await this.database).count(TABLE, keyOf(edit)))
      if (isThere) {
        await fetcherOf(this.store)?.load(recordsIn(edit))
        if (session) restoreDraft(session, edit)
        else restorePending(this.store, edit, await (await this.database).get(TABLE, `${edit.owner}/${SENT}`))
      }
      this.withdraw(keyOf(edit))
      if (session) this.write(`${this.owner}/draft-${idOf(session)}`, () => draftEntry(session))
      if (isThere) this.deleteOnceMerged(edit, session ?? this.store)
    })
  }

  forget(edit: StoredEdit): void {
    this.withdraw(keyOf(edit))
    this.guarded(() => this.delete(edit))
  }

  private async delete(edit: StoredEdit): Promise<void> {
    const database = await this.database
    await database.delete(TABLE, keyOf(edit))
    if (edit.slot === PENDING) await database.delete(TABLE, `${edit.owner}/${SENT}`)
  }

  /** The old entry goes only after this page's own copy is written, and the user has chosen wherever the two differ. */
  private deleteOnceMerged(edit: StoredEdit, workspace: Workspace): void {
    const openConflicts = conflictsOf(workspace)
    const stop = effect(() => {
      if (openConflicts.value.some(each => each.sides.rival)) return
      this.guarded(async () => {
        stop()
        this.guarded(async () => {
          if (!this.failure.value && !this.inUse.has(keyOf(edit))) await this.delete(edit)
        })
      })
    })
    this.stops.push(stop)
  }

  private withdraw(key: string): void {
    const offers = this.leftBehind.peek()
    if (offers.some(each => keyOf(each) === key)) this.leftBehind.value = offers.filter(each => keyOf(each) !== key)
  }

  private async offer(key: string): Promise<void> {
    const edit: StoredEdit | undefined = await (await this.database).get(TABLE, key)
    if (!edit || this.inUse.has(key)) return
    if (edit.version > FORMAT_VERSION)
      return this.store.warn(
        'Some kept changes were written by a newer version of this library. They are left as they are',
      )
    storedKeys.set(edit, key)
    const others = this.leftBehind.peek().filter(each => keyOf(each) !== key)
    this.leftBehind.value = [...others, edit].sort((a, b) => b.savedAt.localeCompare(a.savedAt))
  }

  private async findLeftBehind(): Promise<void> {
    const database = await this.database
    const keys = new Set([...(await database.getAllKeys(TABLE)).map(String), ...keysOfLastWords(this.name)])
    const takeOver = async (key: string): Promise<void> => {
      const last = lastWord(this.name, key)
      if (last !== undefined) await (last ? database.put(TABLE, last, key) : database.delete(TABLE, key))
      dropLastWord(this.name, key)
      await this.offer(key)
    }
    for (const key of keys) {
      const [owner] = key.split('/')
      if (owner === this.owner) continue
      const locks = globalThis.navigator?.locks
      // Waits for the owner's page to be gone, which after a reload can take a moment.
      if (locks) locks.request(lockName(owner), { mode: 'shared' }, () => takeOver(key)).catch(() => undefined)
      else await takeOver(key)
    }
  }

  private stamped(content: Content): StoredEdit | null {
    return content ? { ...content, owner: this.owner, savedAt: new Date().toISOString() } : null
  }

  private readonly leaveLastWords = (): void => {
    for (const [key, content] of this.unwritten) leaveLastWord(this.name, key, this.stamped(content()))
  }

  private write(key: string, content: () => Content): void {
    const mark = (): Content => content()
    this.unwritten.set(key, mark)
    this.guarded(async () => {
      const database = await this.database
      const edit = this.stamped(content())
      await (edit ? database.put(TABLE, edit, key) : database.delete(TABLE, key))
      if (edit) this.failure.value = undefined
      if (this.unwritten.get(key) !== mark) return
      this.unwritten.delete(key)
      dropLastWord(this.name, key)
    })
  }

  /** Runs storage work in turn. A failure is shown, and never reaches the form. */
  private guarded(work: () => Promise<unknown>): void {
    this.writing = this.writing.then(work).catch(error => {
      this.failure.value = (error as Error)?.name === 'QuotaExceededError' ? 'storage is full' : messageOf(error)
    })
  }
}
