import { compose, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { changesByPlace, type ChangedPlace } from '../../foundations/graph/places.js'
import { isNamed, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { groupBy, inBatches } from '../../foundations/util/collections.js'
import { OutdatedError } from '../../store/backend.js'
import { firstOf, mayBeAboutOne } from '../server/partial.js'

const AT_ONCE = 6

export interface Part {
  key: string
  records: Term[]
  places: ChangedPlace[]
  changes: Changeset
}

/** Splits changes for a server that takes one record, or one document, at a time. */
export function splitChanges(before: Graph, changes: Changeset, keyOf: (record: Term) => string): Part[] {
  const places = [...changesByPlace(union(before, new Dataset(changes.added)), changes).values()]
  if (!places.every(place => isNamed(place.record))) throw new Error('this server only takes records that have an IRI')
  return Array.from(
    groupBy(places, place => keyOf(place.record)),
    ([key, group]) => ({
      key,
      records: group.map(place => place.record),
      places: group,
      changes: compose(...group.map(place => place.changes)),
    }),
  )
}

/** Sends each part. One that the server refuses does not stop the others, and is told of afterwards. */
export async function sendEach(parts: Part[], send: (part: Part) => Promise<void>): Promise<void> {
  const failures: unknown[] = []
  for (const part of parts) {
    try {
      await send(part)
    } catch (error) {
      // What is outdated is read and sent again, with all that is left.
      if (error instanceof OutdatedError || !mayBeAboutOne(error)) throw error
      failures.push(error)
    }
  }
  if (failures.length) throw firstOf(failures)
}

export async function inTurns<T, R>(items: T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = []
  for (const some of inBatches(items, AT_ONCE)) results.push(...(await Promise.all(some.map(work))))
  return results
}

/** Reads each key by itself. Once the server is found to be away, the rest are not tried. */
export async function readEach(
  keys: string[],
  read: (key: string) => Promise<Quad[]>,
): Promise<{ found: Map<string, Quad[]>; failures: Map<string, unknown> }> {
  const result = { found: new Map<string, Quad[]>(), failures: new Map<string, unknown>() }
  await inTurns(keys, async key => {
    const causes = [...result.failures.values()].filter(each => !mayBeAboutOne(each))
    if (causes.length >= AT_ONCE) result.failures.set(key, causes[0])
    else
      await read(key).then(
        quads => result.found.set(key, quads),
        error => result.failures.set(key, error),
      )
  })
  return result
}

/** The precondition that a resource is still as it was read. If-Match never matches a weak ETag. */
export function unchangedSince(headers: Headers): Record<string, string> {
  const [etag, modified] = [headers.get('etag'), headers.get('last-modified')]
  if (etag && !etag.startsWith('W/')) return { 'if-match': etag }
  return modified ? { 'if-unmodified-since': modified } : {}
}
