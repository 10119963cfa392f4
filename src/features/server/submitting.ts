import { adding, compose, effectOn, isEmpty, removing, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { changesByPlace, unshown, type ChangedPlace } from '../../foundations/graph/places.js'
import { describe, ownerOf } from '../../foundations/graph/records.js'
import { targetsOf } from '../../foundations/graph/snapshot.js'
import { distinct, isNamed, type Term } from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import { OutdatedError, type Backend, type Submission } from '../../store/backend.js'
import { HttpError } from '../../store/sources/http.js'
import type { Store } from '../../store/store.js'
import { doubtsOf, stillInDoubt } from '../changes/doubts.js'
import { hasLostAnnotations } from './lost-annotations.js'
import { firstOf, mayBeAboutOne } from './partial.js'
import { fetcherOf } from './plugin.js'

const ATTEMPTS = 3

/** The changes were sent, and no answer came. */
export class UnknownOutcome extends Error {}

const placesOf = ({ source }: Store, changes: Changeset): ChangedPlace[] => [
  ...changesByPlace(union(source, new Dataset(changes.added)), changes).values(),
]
const recordsAt = (places: ChangedPlace[]): Term[] => distinct(places.map(place => place.record).filter(isNamed))
const recordsOf = (store: Store, changes: Changeset): Term[] => recordsAt(placesOf(store, changes))

/** The records that link to those that are about to be deleted. Someone may have made a link since. */
async function sourcesOfDeleted(store: Store, backend: Backend): Promise<Term[]> {
  const deleted = recordsOf(store, store.pending).filter(record => !store.graph.describes(record))
  if (!deleted.length || !backend.describeSources) return []
  const links = deleted.map(object => ({ object }))
  const found = new Dataset(await backend.describeSources(links, new AbortController().signal))
  return deleted.flatMap(record => found.subjects(null, record).map(node => ownerOf(found, node))).filter(isNamed)
}

/**
 * This finds what others changed or deleted. It also finds what an earlier attempt saved without getting to say so.
 * Returns why some records could not be read, by their IRIs.
 */
async function readAgain(store: Store, backend: Backend): Promise<Map<string, unknown>> {
  const { source } = store
  const fetcher = fetcherOf(store)
  const failures = new Map<string, unknown>()
  if (!fetcher) return failures
  const linking = await sourcesOfDeleted(store, backend)
  const refreshed = new Set<string>()
  const unread = (): Term[] => {
    const targets = source
      .quietly(() => targetsOf(source, store.pending.added))
      .filter(each => fetcher.isOnServer(each))
    const all = [...recordsOf(store, store.pending), ...recordsAt([...doubtsOf(store).peek()]), ...targets, ...linking]
    return distinct(all).filter(each => !refreshed.has(each.value))
  }
  for (let records = unread(); records.length; records = unread()) {
    for (const record of records) refreshed.add(record.value)
    for (const [iri, cause] of await fetcher.refreshThoseReadable(records)) {
      if (!mayBeAboutOne(cause)) throw cause
      failures.set(iri, cause)
    }
  }
  return failures
}

/** The pending changes, less those to records that could not be read, which might overwrite someone else's. */
function sendable(store: Store, unread: Map<string, unknown>): { changes: Changeset; heldBack: unknown[] } {
  const places = unread.size ? placesOf(store, store.pending) : []
  const heldBack = new Set(places.flatMap(({ record }) => unread.get(record.value) ?? []))
  if (!heldBack.size) return { changes: store.pending, heldBack: [] }
  return {
    changes: compose(...places.flatMap(place => (unread.has(place.record.value) ? [] : place.changes))),
    heldBack: [...heldBack],
  }
}

/** A back end of the application's own may report success for a change that its server has dropped. */
async function readBack(store: Store, sent: Term[], places: ChangedPlace[], before: Graph): Promise<void> {
  const fetcher = fetcherOf(store)
  try {
    // A server may spell values in its own way, or add some.
    await fetcher?.refresh(sent)
    const [dropped] = fetcher ? store.source.quietly(() => unshown(places, before, store.source)) : []
    if (dropped) store.warn(`The server accepted a change to ${dropped.record.value}, but does not show it`)
    const wanted = preview(before, compose(...places.map(place => place.changes)))
    const stripped = store.source.quietly(() => sent.find(record => hasLostAnnotations(wanted, store.source, record)))
    if (stripped) store.warn(`The server did not keep the annotations of ${stripped.value}`)
  } catch (error) {
    store.warn(`The changes were saved, but could not be read back: ${messageOf(error)}`)
  }
}

/** Throws, unless no answer came and a read has shown meanwhile that the changes arrived. */
function throwUnlessArrived(store: Store, error: unknown, canRead: boolean): void {
  const doubts = doubtsOf(store)
  if (!(error instanceof HttpError)) throw error
  const wasRefused = error.response && error.response.status < 500
  if (wasRefused) doubts.value = []
  if (error.response || !canRead) throw error
  if (doubts.peek().length)
    throw new UnknownOutcome(`it is not known whether the changes arrived: ${error.message}`, { cause: error })
}

async function attempt(store: Store, backend: Backend): Promise<void> {
  const doubts = doubtsOf(store)
  const unread = await readAgain(store, backend)
  doubts.value = doubts.peek().filter(place => unread.has(place.record.value))
  const { length } = store.conflicts
  if (length) throw new Error(`someone else has changed ${length === 1 ? 'one' : length} of the same values meanwhile`)
  const { changes, heldBack } = sendable(store, unread)
  if (!isEmpty(changes)) await send(store, backend, changes)
  if (heldBack.length) throw firstOf(heldBack)
}

async function send(store: Store, backend: Backend, changes: Changeset): Promise<void> {
  const { source, graph } = store
  const fetcher = fetcherOf(store)
  const doubts = doubtsOf(store)
  const olderDoubts = doubts.peek()
  const places = placesOf(store, changes)
  const sent: Term[] = []
  const confirm = (part: Changeset): void => {
    const records = recordsOf(store, part)
    sent.push(...records)
    graph.commit(fetcher ? stillInDoubt(store, part) : part)
    doubts.value = doubts.peek().filter(place => !isEmpty(effectOn(source, place.changes)))
    fetcher?.noteSent(records)
  }
  // A record that only a file or a pipe describes is new to the server, which therefore gets all of it.
  const local = recordsOf(store, changes).filter(each => fetcher && !fetcher.isOnServer(each) && source.describes(each))
  const onServer = preview(source, removing(describe(source, local)))
  const whole = local.length ? effectOn(onServer, compose(changes, adding(describe(graph, local)))) : changes
  // The source may move on while the back end is at work.
  const asSent = new Dataset(describe(onServer, distinct(places.map(place => place.record))))
  const before: Submission['before'] = (...pattern) =>
    (pattern[0] && asSent.describes(pattern[0]) ? asSent : onServer).quads(...pattern)
  if (fetcher) doubts.value = [...olderDoubts, ...places]
  try {
    if (!isEmpty(whole)) await backend.submit!(whole, { confirm, before })
  } catch (error) {
    throwUnlessArrived(store, error, !!fetcher)
  }
  confirm(changes)
  doubts.value = olderDoubts
  await readBack(store, distinct(sent), places, asSent)
}

/** Sends the pending changes. What is not confirmed, and what is edited meanwhile, stays pending. */
export async function submitPending(store: Store, backend: Backend): Promise<void> {
  for (let count = 1; ; count++) {
    try {
      return await attempt(store, backend)
    } catch (error) {
      if (!(error instanceof OutdatedError) || count === ATTEMPTS) throw error
    }
  }
}
