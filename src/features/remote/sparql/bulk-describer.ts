import { isBlank, termKey, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { constructRecords } from './constructing.js'
import { describeRecords, PLAIN_LEVELS } from './describing.js'
import type { Endpoint } from './endpoint.js'

const FEWEST_AT_ONCE = 500
// Some servers refuse a longer VALUES clause.
const MOST_AT_ONCE = 2000
// An answer as long as the longest so far may have been cut, which costs a request to find out.
const HEADROOM = 0.7
const MOST_FAILED_CONSTRUCTS = 3

/** How many levels of blank nodes some records have, up to those that a query spells out. */
function levelsIn(quads: Quad[]): number {
  const links = quads.filter(each => isBlank(each.object))
  let reached = links.filter(each => !isBlank(each.subject))
  let levels = 0
  while (reached.length && levels < PLAIN_LEVELS) {
    const nodes = new Set(reached.map(each => termKey(each.object)))
    reached = links.filter(each => nodes.has(termKey(each.subject)))
    levels++
  }
  return levels
}

/** Fetches many like records. Each answer shows how many fit in a request, and how deep it has to look. */
export class BulkDescriber {
  private levels?: number
  private fitting = 0
  private failedConstructs = 0

  constructor(
    private readonly endpoint: Endpoint,
    private readonly signal: AbortSignal,
  ) {}

  private get atOnce(): number {
    return Math.min(MOST_AT_ONCE, Math.max(FEWEST_AT_ONCE, this.fitting))
  }

  /** Two requests at a time, so that the server works while an answer is read. */
  async describe(records: Term[]): Promise<Quad[]> {
    const left = [...records]
    const answers: Quad[][] = []
    const work = async (): Promise<void> => {
      while (left.length) {
        const place = answers.push([]) - 1
        answers[place] = await this.describeSome(left.splice(0, this.atOnce))
      }
    }
    await Promise.all([work(), work()])
    return answers.flat()
  }

  private async describeSome(records: Term[]): Promise<Quad[]> {
    const { endpoint, signal, levels } = this
    const quads = (await this.construct(records)) ?? (await describeRecords(endpoint, records, signal, { levels }))
    this.levels = Math.max(this.levels ?? 0, levelsIn(quads))
    this.fitting = Math.floor((endpoint.mostRows * HEADROOM * records.length) / (quads.length + 1))
    return quads
  }

  private async construct(records: Term[]): Promise<Quad[] | undefined> {
    if (records.length > this.fitting || this.failedConstructs >= MOST_FAILED_CONSTRUCTS) return undefined
    const quads = await constructRecords(this.endpoint, records, this.levels!, this.signal)
    if (!quads) this.failedConstructs++
    return quads
  }
}
