// A token may be allowed to write to its incoming area and not to read it. The service then goes on showing the
// curated record, and a second post that started from that would replace the first.
import { Dataset } from '../../../foundations/graph/dataset.js'
import { agreeAt, quadsAt } from '../../../foundations/graph/places.js'
import { describe } from '../../../foundations/graph/records.js'
import { parseTurtleSync } from '../../../foundations/rdf/formats/n3-reader.js'
import { writeRdf } from '../../../foundations/rdf/formats/write.js'
import { distinct, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import type { Store } from '../../../store/store.js'
import { tokenOf } from '../state.js'

const KEY = 'shacl-elements:submitted:1'
// Nothing tells the page that a curator has turned a submission down.
const KEPT_FOR_MS = 30 * 24 * 3600 * 1000

/** A record as N-Triples: what the service showed, and what was posted. */
interface Submission {
  shown: string
  posted: string
  at: number
}

/** Tells the users of one browser apart. It is far too short to give a token away. */
function markOf(token: string): string {
  let mark = 0
  for (const char of token) mark = (mark * 31 + char.codePointAt(0)!) % 65_521
  return mark.toString(36)
}

/** What was posted and is not shown yet. It is kept in the browser, since a reload must not lose it either. */
export class Submissions {
  private readonly inPage = new Map<string, string>()

  constructor(
    private readonly store: Store,
    private readonly collection: string,
  ) {}

  remember(record: Term, shown: Quad[], posted: Quad[]): void {
    const write = (quads: Quad[]): string => writeRdf(describe(new Dataset(quads), [record]), 'n-triples')
    this.write(this.keyOf(record), JSON.stringify({ shown: write(shown), posted: write(posted), at: Date.now() }))
  }

  forget(record: Term): void {
    this.write(this.keyOf(record), undefined)
  }

  /** The service's answer, with the posted values wherever it still has those from before. */
  applyTo(record: Term, answer: Quad[]): Quad[] {
    const submission = this.read(record)
    if (!submission) return answer
    const now = new Dataset(answer)
    const [shown, posted] = [submission.shown, submission.posted].map(
      text => new Dataset(parseTurtleSync(text, { maxDepth: this.store.limits.maxDepth })),
    )
    const places = distinct([...shown.quads(record), ...posted.quads(record)].map(each => each.predicate)).map(
      predicate => ({ record, predicate }),
    )
    const waiting = places.filter(place => agreeAt(now, shown, place) && !agreeAt(now, posted, place))
    if (!waiting.length) this.forget(record)
    for (const each of waiting.flatMap(place => quadsAt(now, place))) now.delete(each)
    return [...now, ...waiting.flatMap(place => quadsAt(posted, place))]
  }

  private keyOf(record: Term): string {
    return `${KEY} ${this.collection} ${markOf(tokenOf(this.store).peek() ?? '')} ${record.value}`
  }

  private read(record: Term): Submission | undefined {
    const key = this.keyOf(record)
    try {
      const submission: Submission | null = JSON.parse(
        this.inPage.get(key) ?? globalThis.window?.localStorage.getItem(key) ?? 'null',
      )
      if (submission && Date.now() - submission.at < KEPT_FOR_MS) return submission
      if (submission) this.forget(record)
    } catch {
      // The storage is blocked, or holds something else.
    }
    return undefined
  }

  private write(key: string, text: string | undefined): void {
    this.inPage.delete(key)
    try {
      if (text) window.localStorage.setItem(key, text)
      else window.localStorage.removeItem(key)
    } catch {
      // Without a storage, it lasts as long as the page.
      if (text) this.inPage.set(key, text)
    }
  }
}
