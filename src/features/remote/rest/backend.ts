import { Dataset } from '../../../foundations/graph/dataset.js'
import { GraphView, union, type Graph } from '../../../foundations/graph/graph.js'
import { preview } from '../../../foundations/graph/overlay.js'
import { unshown } from '../../../foundations/graph/places.js'
import { describe } from '../../../foundations/graph/records.js'
import { writeRdf } from '../../../foundations/rdf/formats/write.js'
import { resolveResource } from '../../../foundations/rdf/iris.js'
import { rdf } from '../../../foundations/rdf/namespaces.js'
import { distinct, isNamed, namedNode, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { maxBy } from '../../../foundations/util/collections.js'
import { sleep } from '../../../foundations/util/sleep.js'
import { withSuperclasses } from '../../../shacl/shapes/classes.js'
import type { Backend, InstancePage, InstanceQuery } from '../../../store/backend.js'
import type { Config } from '../../../store/config/config.js'
import type { Store } from '../../../store/store.js'
import { mayBeAboutOne, PartlyRead } from '../../server/partial.js'
import { inTurns, readEach, sendEach, splitChanges, type Part } from '../record-changes.js'
import { eachRecordOnce, postedWith, withInlined } from './inlined.js'
import { Service, type Listing } from './service.js'
import { Submissions } from './submissions.js'

const PAGED = 'get-paginated-records'
const CONSTRAINED = 'get-paginated-records-constrained'

/**
 * The listings of each class on each server, one after another. Only the pages in the wanted range are read.
 * `seen` has the first page of each.
 */
async function readRange(
  service: Service,
  key: string,
  text: string,
  { classes, offset, limit, signal }: InstanceQuery,
): Promise<{ items: Listing['items']; seen: Listing['items']; total: number }> {
  const items: Listing['items'] = []
  const seen: Listing['items'] = []
  let total = 0
  for (const [base, type] of service.bases.flatMap(base => classes.map(type => [base, type] as const))) {
    const first = await service.list(base, key, type, signal, 1, text)
    const [from, to] = [Math.max(0, offset - total), Math.min(first.total, offset + limit - total)]
    for (let page = Math.floor(from / first.size); page * first.size < to && from < to; page++) {
      const listing = page ? await service.list(base, key, type, signal, page + 1, text) : first
      items.push(...listing.items.slice(Math.max(0, from - page * first.size), to - page * first.size))
    }
    seen.push(...first.items)
    total += first.total
  }
  return { items, seen, total }
}

async function search(
  service: Service,
  submissions: Submissions,
  config: Config,
  query: InstanceQuery,
): Promise<InstancePage> {
  const { min_characters = 4, typing_debounce = 800 } = config.service_constrained_search ?? {}
  const text = query.text.trim()
  const isConstrained = text.length >= min_characters && service.offers(CONSTRAINED)
  const unconstrained = service.offers(PAGED) ? PAGED : 'get-records'
  const key = isConstrained ? CONSTRAINED : unconstrained
  if (!query.classes.length || !service.offers(key)) return {}
  if (isConstrained && !query.offset) await sleep(typing_debounce, query.signal)
  const { items, seen, total } = await readRange(service, key, text, query)
  const quadsOf = (some: Listing['items']): Quad[] =>
    eachRecordOnce(some.map(({ record, quads }) => ({ record, quads: submissions.applyTo(record, quads) })))
  // Some of the service's back ends ignore `matching`.
  const isNarrowed = isConstrained ? seen.every(item => item.text.toLowerCase().includes(text.toLowerCase())) : !text
  if (key === 'get-records' || !isNarrowed || query.filter) return { quads: quadsOf(seen) }
  return { instances: items.map(item => item.record), total, quads: quadsOf(items) }
}

export function restBackend(config: Config, store: Store): Backend {
  const service = new Service(config, store)
  // A post replaces a record together with what is inlined in it, so that must go back too.
  const inlined = new Map<string, Dataset>()
  const submissions = new Submissions(store, service.bases[0])

  async function describeAll(records: Term[], signal: AbortSignal): Promise<Quad[]> {
    const holders = store.source.quietly(() => records.map(record => postedWith(store.source, record)))
    const { found, failures } = await readEach(
      distinct([...records, ...holders]).map(record => record.value),
      async iri => {
        const quads = submissions.applyTo(namedNode(iri), await service.record(namedNode(iri), signal))
        if (quads.some(({ subject }) => isNamed(subject) && subject.value !== iri)) inlined.set(iri, new Dataset(quads))
        else inlined.delete(iri)
        return quads
      },
    )
    const quads = eachRecordOnce(Array.from(found, ([iri, own]) => ({ record: namedNode(iri), quads: own })))
    if (failures.size) throw new PartlyRead({ quads, failures })
    return quads
  }

  /** A token only reaches its own incoming area. */
  async function remove(record: Term): Promise<void> {
    await service.delete(record)
    submissions.forget(record)
    if ((await service.record(record)).length)
      throw new Error(
        `${record.value} is a curated record, which only a curator can delete. Any edits of yours to it were withdrawn`,
      )
  }

  async function post({ key, places }: Part, before: Graph, quads: Quad[]): Promise<void> {
    const record = namedNode(key)
    const { background } = store.definitions.shapes
    const posted = new Dataset(quads)
    const type = maxBy(posted.objects(record, rdf.type), each => withSuperclasses(background, [each]).length)
    if (!type) throw new Error(`${record.value} has no class, which the service needs`)
    const answer = await service.post(type, writeRdf(quads, 'turtle', store.prefixes))
    // Where it cannot be read, the service's answer has to do.
    const shown = await service.record(record).catch(() => undefined)
    const now = shown && new Dataset(submissions.applyTo(record, shown))
    const isHidden = !now || unshown(places, before, now).length === places.length
    if (now && isHidden && !answer.text.trim())
      throw new Error(`the service accepted ${record.value}, but does not show it`)
    if (isHidden) submissions.remember(record, shown ?? describe(before, [record]), quads)
    else submissions.forget(record)
    const [dropped] = isHidden ? [] : unshown(places, before, now)
    if (dropped) store.warn(`The service did not keep the change to ${dropped.predicate?.value} of ${record.value}`)
    if (now && isHidden) store.warn('What you submit waits for a curator. Until then, it is shown only in this browser')
  }

  return {
    // It would read `urn:uuid:…` as a CURIE, and refuse it.
    namespace: service.writable && `${service.writable}id/`,
    describe: describeAll,
    search: query => search(service, submissions, config, query),

    async preload(signal) {
      const thoseRead = (error: unknown): Quad[] => {
        if (!(error instanceof PartlyRead) || !mayBeAboutOne(error.cause)) throw error
        store.warn(`${[...error.read.failures.keys()].join(', ')} could not be fetched: ${error.message}`)
        return error.read.quads
      }
      const named = (key: string): Term[] =>
        (config.service_fetch_before?.[key] ?? []).map(each => resolveResource(each, config.prefixes ?? {}))
      const key = ['get-records-before', 'get-records', PAGED].find(each => service.offers(each)) ?? PAGED
      const lists = service.bases.flatMap(base =>
        named('get-records').map(type => service.list(base, key, type, signal)),
      )
      return [
        ...(await describeAll(named('get-record'), signal).catch(thoseRead)),
        ...eachRecordOnce((await Promise.all(lists)).flatMap(each => each.items)),
      ]
    },

    count: (groups, signal) =>
      inTurns(groups, async ([type]) => {
        if (!service.offers(PAGED)) return undefined
        const totals = await Promise.all(service.bases.map(base => service.count(base, type, signal)))
        return totals.reduce((sum, total) => sum + total, 0)
      }),

    submit(changes, { confirm, before }) {
      const source = new GraphView(before)
      const wanted = preview(source, changes)
      const both = union(source, wanted)
      const parts = splitChanges(source, changes, each => postedWith(both, each).value)
      return sendEach(parts, async part => {
        const record = namedNode(part.key)
        const after = preview(source, part.changes)
        const answer = inlined.get(record.value)
        const graphOf = (each: Term): Graph | undefined => {
          if (postedWith(both, each).equals(record)) return after
          if (answer?.describes(each)) return parts.some(({ key }) => key === each.value) ? wanted : answer
        }
        if (after.describes(record)) await post(part, source, withInlined(record, graphOf))
        else await remove(record)
        confirm(part.changes)
      })
    },
  }
}
