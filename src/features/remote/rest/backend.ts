import { Dataset } from '../../../foundations/graph/dataset.js'
import { GraphView, type Graph } from '../../../foundations/graph/graph.js'
import { preview } from '../../../foundations/graph/overlay.js'
import { writeRdf } from '../../../foundations/rdf/formats/write.js'
import { resolveResource } from '../../../foundations/rdf/iris.js'
import { rdf } from '../../../foundations/rdf/namespaces.js'
import { isNamed, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { inBatches, maxBy } from '../../../foundations/util/collections.js'
import { sleep } from '../../../foundations/util/sleep.js'
import { withSuperclasses } from '../../../shacl/shapes/classes.js'
import type { Backend, InstancePage, InstanceQuery } from '../../../store/backend.js'
import type { Config } from '../../../store/config/config.js'
import type { Store } from '../../../store/store.js'
import { splitChanges } from '../record-changes.js'
import { eachRecordOnce, withInlined } from './inlined.js'
import { Service, type Listing } from './service.js'

const PAGED = 'get-paginated-records'
const CONSTRAINED = 'get-paginated-records-constrained'
const AT_ONCE = 6

async function inTurns<T, R>(items: T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = []
  for (const some of inBatches(items, AT_ONCE)) results.push(...(await Promise.all(some.map(work))))
  return results
}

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

async function search(service: Service, config: Config, query: InstanceQuery): Promise<InstancePage> {
  const { min_characters = 4, typing_debounce = 800 } = config.service_constrained_search ?? {}
  const text = query.text.trim()
  const isConstrained = text.length >= min_characters && service.offers(CONSTRAINED)
  const unconstrained = service.offers(PAGED) ? PAGED : 'get-records'
  const key = isConstrained ? CONSTRAINED : unconstrained
  if (!query.classes.length || !service.offers(key)) return {}
  if (isConstrained && !query.offset) await sleep(typing_debounce, query.signal)
  const { items, seen, total } = await readRange(service, key, text, query)
  // Some of the service's back ends ignore `matching`.
  const isNarrowed = isConstrained ? seen.every(item => item.text.toLowerCase().includes(text.toLowerCase())) : !text
  if (key === 'get-records' || !isNarrowed || query.filter) return { quads: eachRecordOnce(seen) }
  return { instances: items.map(item => item.record), total, quads: eachRecordOnce(items) }
}

export function restBackend(config: Config, store: Store): Backend {
  const service = new Service(config, store)
  // A post replaces a record together with what is inlined in it, so that must go back too.
  const inlined = new Map<string, Dataset>()
  const describeAll = async (records: Term[], signal: AbortSignal): Promise<Quad[]> =>
    eachRecordOnce(
      await inTurns(records, async record => {
        const quads = await service.record(record, signal)
        if (quads.some(({ subject }) => isNamed(subject) && !subject.equals(record)))
          inlined.set(record.value, new Dataset(quads))
        else inlined.delete(record.value)
        return { record, quads }
      }),
    )
  return {
    describe: describeAll,
    search: query => search(service, config, query),

    async preload(signal) {
      const named = (key: string): Term[] =>
        (config.service_fetch_before?.[key] ?? []).map(each => resolveResource(each, config.prefixes ?? {}))
      const key = ['get-records-before', 'get-records', PAGED].find(each => service.offers(each)) ?? PAGED
      const lists = service.bases.flatMap(base =>
        named('get-records').map(type => service.list(base, key, type, signal)),
      )
      return [
        ...(await describeAll(named('get-record'), signal)),
        ...eachRecordOnce((await Promise.all(lists)).flatMap(each => each.items)),
      ]
    },

    count: (groups, signal) =>
      inTurns(groups, async ([type]) => {
        if (!service.offers(PAGED)) return undefined
        const totals = await Promise.all(service.bases.map(base => service.count(base, type, signal)))
        return totals.reduce((sum, total) => sum + total, 0)
      }),

    async submit(changes, { confirm, before }) {
      const source = new GraphView(before)
      const parts = splitChanges(source, changes, each => each.value)
      const wanted = preview(source, changes)
      for (const { records, changes: own } of parts) {
        const [record] = records
        const after = preview(source, own)
        const type = maxBy(
          after.objects(record, rdf.type),
          each => withSuperclasses(store.definitions.shapes.background, [each]).length,
        )
        const answer = inlined.get(record.value)
        const graphOf = (each: Term): Graph | undefined => {
          if (each.equals(record)) return after
          if (answer?.describes(each)) return parts.some(part => part.key === each.value) ? wanted : answer
        }
        if (!after.describes(record)) await service.delete(record)
        else if (type) await service.post(type, writeRdf(withInlined(record, graphOf), 'turtle', store.prefixes))
        else throw new Error(`${record.value} has no class, which the service needs`)
        confirm(own)
      }
    },
  }
}
