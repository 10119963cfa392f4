import { effect, signal } from '@preact/signals-core'
import { openDB, type IDBPDatabase } from 'idb'
import { isEmpty } from '../../graph/changeset.js'
import { cached } from '../../rdf/collections.js'
import { messageOf } from '../../rdf/formats/parsing.js'
import { randomUuid } from '../../rdf/iris.js'
import { isNamed, namedNode } from '../../rdf/terms.js'
import type { Session } from '../editing/session.js'
import type { Store } from '../store.js'
import { decodeEdit, encodeEdit, FORMAT_VERSION, recordsIn, type StoredEdit } from './stored-edit.js'
import { resumePending } from '../conflicts.js'

const TABLE = 'edits'
const PENDING = 'pending'
const TYPING_PAUSE_MS = 150
const lockName = (owner: string): string => `shacl-elements:${owner}`

// An element that is moved in the page starts keeping anew, and must know its own entries again.
const ids = new WeakMap<Store | Session, string>()
const idOf = (holder: Store | Session): string => cached(ids, holder, randomUuid)

type Content = Omit<StoredEdit, 'owner' | 'slot' | 'savedAt'> | undefined

/** Keeps a store's pending changes and open drafts in IndexedDB, and offers those that a closed page left behind. */
export class Persistence {
  /** Why nothing can be kept at the moment. */
  readonly failure = signal<string | undefined>(undefined)
  private readonly leftBehind = signal<StoredEdit[]>([])
  private readonly owner: string
  private readonly database: Promise<IDBPDatabase>
  private readonly stops: (() => void)[] = []
  private writing: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly store: Store,
    readonly name: string,
  ) {
    this.owner = idOf(store)
    this.database = (async () =>
      openDB(`shacl-elements:${name}`, 1, { upgrade: database => void database.createObjectStore(TABLE) }))()
    // The lock is held for as long as the page lives, which is how other tabs know that these entries are in use.
    const held = new Promise<void>(release => this.stops.push(release))
    navigator.locks?.request(lockName(this.owner), () => held).catch(() => undefined)
    const keepPending = (): void =>
      this.write(PENDING, PENDING, () =>
        isEmpty(store.pending)
          ? undefined
          : {
              ...encodeEdit(store.pending, store.source),
              conflicts: store.conflicts
                .peek()
                .map(({ record, predicate }) => [record.value, ...(predicate ? [predicate.value] : [])]),
            },
      )
    this.stops.push(
      store.graph.subscribe(keepPending),
      store.conflicts.subscribe(() => isEmpty(store.pending) || keepPending()),
    )
    this.guarded(() => this.findLeftBehind())
  }

  stop(): void {
    for (const stop of this.stops) stop()
    this.guarded(async () => (await this.database).close())
  }

  /** What a closed page left behind for the store, or for a form. The newest comes first. */
  offers(session?: Session): StoredEdit[] {
    return this.leftBehind.value.filter(edit => edit.slot === (session ? slotOf(session) : PENDING))
  }

  /** Keeps a draft up to date until the returned function is called. What was kept stays, unless the draft was emptied. */
  keepDraft(session: Session): () => void {
    const id = `draft-${idOf(session)}`
    let timer: ReturnType<typeof setTimeout> | undefined
    const keep = (): void => {
      clearTimeout(timer)
      timer = undefined
      this.write(id, slotOf(session), () =>
        session.isDirty ? encodeEdit(session.changesWithTyping(), session.graph.base, session.subject) : undefined,
      )
    }
    const stopWatching = effect(() => {
      if (session.activity.watch()) timer ??= setTimeout(keep, session.typingRow ? TYPING_PAUSE_MS : 0)
    })
    return () => {
      stopWatching()
      if (timer) keep()
    }
  }

  /** Applies kept changes to the store, or to a form's draft. They are this page's from then on. */
  restore(edit: StoredEdit, session?: Session): void {
    this.guarded(async () => {
      // Another tab may have taken them meanwhile.
      if (await (await this.database).count(TABLE, keyOf(edit))) {
        const { fetcher, graph } = session?.store ?? this.store
        await fetcher?.load(recordsIn(edit))
        const { changes, subject, before } = decodeEdit(edit, graph)
        session?.resume(changes, subject)
        if (session) session.announceEdit()
        else
          resumePending(
            this.store,
            changes,
            before,
            (edit.conflicts ?? []).map(([record, predicate]) => ({
              record: namedNode(record),
              predicate: predicate ? namedNode(predicate) : undefined,
            })),
          )
        // The old entry goes only after this page's own copy is written.
        if (session) await new Promise(resolve => setTimeout(resolve))
      }
      this.forget(edit, { onlyIfKept: true })
    })
  }

  forget(edit: StoredEdit, { onlyIfKept = false } = {}): void {
    this.leftBehind.value = this.leftBehind.value.filter(each => each !== edit)
    this.guarded(async () =>
      onlyIfKept && this.failure.value ? undefined : (await this.database).delete(TABLE, keyOf(edit)),
    )
  }

  private async findLeftBehind(): Promise<void> {
    const transaction = (await this.database).transaction(TABLE)
    const [keys, edits] = await Promise.all([
      transaction.store.getAllKeys(),
      transaction.store.getAll() as Promise<StoredEdit[]>,
    ])
    edits.forEach((edit, index) => storedKeys.set(edit, keys[index]))
    if (edits.some(edit => edit.version > FORMAT_VERSION)) {
      this.store.warn('Some kept changes were written by a newer version of this library. They are left as they are')
    }
    for (const edit of edits.filter(each => each.version === FORMAT_VERSION && each.owner !== this.owner)) {
      const offer = async (): Promise<void> => {
        const latest: StoredEdit | undefined = await (await this.database).get(TABLE, keyOf(edit))
        if (!latest) return
        storedKeys.set(latest, keyOf(edit))
        this.leftBehind.value = [...this.leftBehind.value, latest].sort((a, b) => b.savedAt.localeCompare(a.savedAt))
      }
      // Waits for the owner's page to be gone, which after a reload can take a moment.
      const ownerGone = navigator.locks?.request(lockName(edit.owner), { mode: 'shared' }, offer) ?? offer()
      ownerGone.catch(() => undefined)
    }
  }

  private write(id: string, slot: string, content: () => Content): void {
    this.guarded(async () => {
      const [database, edit, key] = [await this.database, content(), `${this.owner}/${id}`]
      if (!edit) return database.delete(TABLE, key)
      await database.put(
        TABLE,
        { ...edit, owner: this.owner, slot, savedAt: new Date().toISOString() } satisfies StoredEdit,
        key,
      )
      this.failure.value = undefined
    })
  }

  /** Runs storage work in turn. A failure is shown, and never reaches the form. */
  private guarded(work: () => Promise<unknown>): void {
    this.writing = this.writing.then(work).catch(error => {
      this.failure.value = (error as Error)?.name === 'QuotaExceededError' ? 'storage is full' : messageOf(error)
    })
  }
}

const storedKeys = new WeakMap<StoredEdit, IDBValidKey>()
const keyOf = (edit: StoredEdit): IDBValidKey => storedKeys.get(edit)!

/** The same for the same form in a later page: its shapes, and its record where that has a lasting name. */
function slotOf({ options, root, isNew }: Session): string {
  const shapes = root.baseModel.roots.map(shape => (isNamed(shape.term) ? shape.term.value : '')).join(' ')
  return options.key ?? `form ${shapes} ${isNamed(options.subject) ? options.subject.value : isNew ? 'new' : 'blank'}`
}
