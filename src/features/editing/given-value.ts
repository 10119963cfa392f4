import { Dataset } from '../../foundations/graph/dataset.js'
import { describe } from '../../foundations/graph/records.js'
import { holding } from '../../foundations/graph/reifiers.js'
import { detectFormat, isJsonLd, type JsonLd } from '../../foundations/rdf/formats/format.js'
import { PlainTurtle } from '../../foundations/rdf/formats/plain-turtle.js'
import { isWrittenFrom } from '../../foundations/rdf/formats/write.js'
import { isNamed, quad, type Quad } from '../../foundations/rdf/terms.js'
import { SourceError } from '../../store/sources/documents.js'
import { pageUrl } from '../../store/sources/http.js'
import { loadSources } from '../../store/sources/load.js'
import type { Store } from '../../store/store.js'
import type { Session } from './session.js'

const NAME = 'the value'

/** Most formats name no graphs. Their triples then stay where they are stored, and new ones join their subject. */
function inStoredGraphs(quads: Quad[], { graph: { base }, root }: Session): Quad[] {
  if (quads.some(each => each.graph.value)) return quads
  return quads.flatMap(({ subject, predicate, object }) => {
    const stored = base.quads(subject, predicate, object)
    return stored.length ? stored : quad(subject, predicate, object, base.quads(subject)[0]?.graph ?? root.graph)
  })
}

/** What a record is to read as, which is how a framework's form model writes to a form. */
export interface Given {
  readonly text: string
  fault?: unknown
  reading?: Promise<void>
  isTurtle?: boolean
  isEchoOf(session: Session, whole: boolean): boolean
  read(store: Store, onRead: () => void): void
  putInto(session: Session): void
}

/** A record as RDF. */
export class GivenValue implements Given {
  readonly text: string = ''
  fault?: unknown
  /** There until a reader that has to be fetched has answered. */
  reading?: Promise<void>
  isTurtle?: boolean
  private dataset?: Dataset

  constructor(value: string | JsonLd) {
    try {
      if (typeof value === 'string') this.text = value
      // Laid out as by serialize(), so that an echo is recognised.
      else if (isJsonLd(value)) this.text = `${JSON.stringify(value, null, 2)}\n`
      else throw new Error('it must be RDF text, or JSON-LD with a @context')
    } catch (error) {
      this.fault = new SourceError(NAME, error)
    }
  }

  /** A framework hands back the value of the last `change`, which lacks the text that has been typed since. */
  isEchoOf(session: Session, whole: boolean): boolean {
    const states = session.typingRow ? [session.changes, session.shownChanges] : [session.changes]
    return states.some(changes => isWrittenFrom(this.text, session.quads({ whole, changes }), session.store.prefixes))
  }

  /** Reads everyday Turtle and its kin at once. For anything else, `onRead` follows. Asking again does nothing. */
  read({ http, limits }: Store, onRead: () => void): void {
    const { text } = this
    if (this.dataset || this.fault || this.reading) return
    this.isTurtle = detectFormat(text, {}) === 'trig'
    if (this.isTurtle) {
      const dataset = new Dataset()
      const reader = new PlainTurtle(text, { ...limits, baseIri: pageUrl(), onQuad: each => dataset.add(each) })
      reader.read(Infinity)
      this.dataset = reader.unread ? undefined : dataset
    }
    if (this.dataset) return
    this.reading = loadSources([{ text, name: NAME }], { http, limits })
      .then(
        ({ dataset }) => (this.dataset = dataset),
        error => (this.fault = error),
      )
      .then(() => {
        this.reading = undefined
        onRead()
      })
  }

  /** Changes nothing where the value could not be read. */
  putInto(session: Session): void {
    const { dataset } = this
    if (!dataset) return
    if (!this.text.trim()) return session.isDirty ? session.reset() : undefined
    const subjects = dataset.subjects(null, null)
    const record = dataset.describes(session.subject)
      ? session.subject
      : (subjects.find(node => !holding(dataset, node).length) ?? subjects[0])
    const removed = describe(session.graph.base, subjects.filter(isNamed))
    session.resume({ removed, added: inStoredGraphs(dataset.quads(), session) }, record)
  }
}
