import { adding, compose, effectOn, isEmpty, removing, type Changeset } from '../graph/changeset.js'
import { Dataset } from '../graph/dataset.js'
import { union } from '../graph/graph.js'
import { preview } from '../graph/overlay.js'
import { changesByPlace } from '../graph/places.js'
import { describe } from '../graph/records.js'
import { messageOf } from '../rdf/formats/parsing.js'
import { distinct, isNamed, type Term } from '../rdf/terms.js'
import { OutdatedError, type Backend } from './backend.js'
import type { Store } from './store.js'

const ATTEMPTS = 3

function recordsOf({ source }: Store, changes: Changeset): Term[] {
  const places = changesByPlace(union(source, new Dataset(changes.added)), changes)
  return distinct(Array.from(places.values(), place => place.record).filter(isNamed))
}

async function attempt(store: Store, backend: Backend): Promise<void> {
  const { source, graph, fetcher } = store
  // This finds what others changed. It also finds what an earlier attempt saved without getting to say so.
  const refreshed = new Set<string>()
  const unread = (): Term[] =>
    recordsOf(store, store.pending).filter(each => !refreshed.has(each.value) && refreshed.add(each.value))
  for (let records; fetcher && (records = unread()).length;) await fetcher.refresh(records)
  const { length } = store.conflicts.peek()
  if (length) throw new Error(`someone else has changed ${length === 1 ? 'one' : length} of the same values meanwhile`)
  const changes = store.pending
  if (isEmpty(changes)) return
  const sent: Term[] = []
  const confirm = (part: Changeset): void => {
    const records = recordsOf(store, part)
    sent.push(...records)
    graph.commit(part)
    fetcher?.noteSent(records)
  }
  // A record that only a file or a pipe describes is new to the server, which therefore gets all of it.
  const local = recordsOf(store, changes).filter(each => fetcher && !fetcher.isOnServer(each) && source.describes(each))
  const onServer = preview(source, removing(describe(source, local)))
  const whole = local.length ? effectOn(onServer, compose(changes, adding(describe(graph, local)))) : changes
  if (!isEmpty(whole)) await backend.submit!(whole, { confirm, before: (...pattern) => onServer.quads(...pattern) })
  confirm(changes)
  // A server may spell values in its own way, or add some.
  await fetcher
    ?.refresh(distinct(sent))
    .catch(error => store.warn(`The changes were saved, but could not be read back: ${messageOf(error)}`))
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
