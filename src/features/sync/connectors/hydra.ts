import { xsd } from '../../../foundations/rdf/namespaces.js'
import { isNamed, literal } from '../../../foundations/rdf/terms.js'
import { messageOf } from '../../../foundations/util/errors.js'
import { readPage, type CollectionPage } from '../../remote/hydra/collection.js'
import { expandTemplate, mappingFor } from '../../remote/hydra/iri-template.js'
import { readResource } from '../../remote/hydra/resource.js'
import { mayBeAboutOne } from '../../server/partial.js'
import type { Chunk, Connector, FetchRequest, SkippedRow } from '../connector.js'
import type { Pipe } from '../pipe.js'
import { isInteger } from '../time-axis.js'
import { describeWhole, urlOf } from './source.js'

/** Where the collection's search has a variable for the pipe's time, that is taken to mean “since”. */
async function firstUrl(pipe: Pipe, { begin, signal }: FetchRequest): Promise<string> {
  const { timeProperty } = pipe.holdings
  if (!begin || !timeProperty) return urlOf(pipe)
  const { dataset, search, url } = await readPage(pipe.client, urlOf(pipe), signal)
  if (!search || !mappingFor(dataset, search, timeProperty)) return url
  const since = [literal(begin, isInteger(begin) ? xsd.integer : xsd.dateTime)]
  return expandTemplate(dataset, search, url, property => (property?.equals(timeProperty) ? since : [])) || url
}

/** Throws where the pages end, or lead back, before all members have come. */
async function* pagesOf(pipe: Pipe, request: FetchRequest): AsyncGenerator<CollectionPage> {
  const { cursor, signal } = request
  const visited = new Set<string>()
  const totals: number[] = []
  let count = 0
  let url: string | undefined = cursor ?? (await firstUrl(pipe, request))
  while (url && !visited.has(url)) {
    visited.add(url)
    const page: CollectionPage = await readPage(pipe.client, url, signal)
    yield page
    count += page.members.length
    if (page.total && !cursor) totals.push(page.total)
    // Some servers end with an empty page that names itself.
    url = page.members.length || page.links.next !== url ? page.links.next : undefined
  }
  // The collection may grow or shrink meanwhile.
  const total = totals.length ? Math.min(...totals) : undefined
  if (url && !total) throw new Error(`its pages go in a circle, at ${url}`)
  if (total && count < total) throw new Error(`the collection has ${total} members, and its pages end after ${count}`)
}

/** A member that the page only names is fetched. `passed` is the number of members before these. */
async function describeMembers(
  pipe: Pipe,
  { dataset }: CollectionPage,
  members: CollectionPage['members'],
  passed: number,
  signal: AbortSignal,
): Promise<Chunk> {
  const records = describeWhole(dataset, members)
  const unreadable: SkippedRow[] = []
  for (const [index, member] of members.entries()) {
    if (!isNamed(member) || dataset.describes(member)) continue
    try {
      const own = describeWhole((await readResource(pipe.client, member.value, signal)).dataset, [member])
      if (!own.length) throw new Error(`${member.value} says nothing of itself`)
      records.push(...own)
    } catch (error) {
      if (signal.aborted || !mayBeAboutOne((error as Error).cause)) throw error
      unreadable.push({ row: passed + index + 1, reason: messageOf(error) })
    }
  }
  return { records, unreadable }
}

export const hydraConnector: Connector = {
  name: 'hydra',
  isComplete: true,
  ignoresEnd: true,
  pagesShift: true,

  async *fetch(pipe, request) {
    const { offset = 0, limit = Infinity, signal } = request
    let passed = 0
    for await (const page of pagesOf(pipe, request)) {
      const members = page.members.slice(Math.max(0, offset - passed), offset + limit - passed)
      const chunk = await describeMembers(pipe, page, members, Math.max(passed, offset), signal)
      yield { ...chunk, cursor: page.links.next }
      passed += page.members.length
      if (passed >= offset + limit) return
    }
  },
}
