// One bad record must not stop the others.
import type { Quad, Term } from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import { HttpError } from '../../store/sources/http.js'

const MOST_HALVINGS = 20

/** What was read of some records, and by their IRIs why the others were not. */
export interface PartialRead {
  quads: Quad[]
  failures: Map<string, unknown>
}

/** Thrown by a `describe` that asks for each record by itself. */
export class PartlyRead extends Error {
  constructor(readonly read: PartialRead) {
    const [first] = read.failures.values()
    super(messageOf(first), { cause: first })
  }
}

/** False where the server is away or busy, which any other request would meet too. */
export function mayBeAboutOne(error: unknown): boolean {
  if (!(error instanceof HttpError)) return true
  return !!error.response && ![429, 502, 503, 504].includes(error.response.status)
}

/** Where a batch fails as a whole, its halves are asked for, to find the records that are to blame. */
export async function readPartly(records: Term[], describe: (some: Term[]) => Promise<Quad[]>): Promise<PartialRead> {
  const result: PartialRead = { quads: [], failures: new Map() }
  let halvings = 0
  const read = async (some: Term[]): Promise<void> => {
    try {
      const quads = await describe(some)
      result.quads = result.quads.concat(quads)
    } catch (error) {
      if (error instanceof PartlyRead) {
        result.quads = result.quads.concat(error.read.quads)
        for (const [iri, cause] of error.read.failures) result.failures.set(iri, cause)
      } else if (some.length > 1 && mayBeAboutOne(error) && halvings < MOST_HALVINGS) {
        halvings++
        await Promise.all([read(some.slice(0, some.length >> 1)), read(some.slice(some.length >> 1))])
      } else for (const record of some) result.failures.set(record.value, error)
    }
  }
  await read(records)
  return result
}

/** The first failure, with the messages of some others. It keeps its class, since that tells what was sent. */
export function firstOf(failures: unknown[]): unknown {
  const [first, ...more] = failures
  if (first instanceof Error && more.length)
    first.message += `. Also: ${[...new Set(more.map(messageOf))].slice(0, 3).join('. ')}`
  return first
}
