import { Dataset } from '../../foundations/graph/dataset.js'
import { describe } from '../../foundations/graph/records.js'
import { parseTurtleSync } from '../../foundations/rdf/formats/turtle-reader.js'
import { isNamed } from '../../foundations/rdf/terms.js'
import { DEFAULT_LIMITS, SourceError } from '../../store/sources/documents.js'
import { pageUrl } from '../../store/sources/http.js'
import type { Session } from './session.js'

/** Makes a record read as some Turtle says, which is how a framework's form model writes to a form. */
export function takeValue(session: Session, turtle: string): void {
  let given: Dataset
  try {
    given = new Dataset(parseTurtleSync(turtle, { baseIri: pageUrl(), maxDepth: DEFAULT_LIMITS.maxDepth }))
  } catch (error) {
    throw new SourceError('the value', error)
  }
  const subjects = given.subjects(null, null)
  const record = given.describes(session.subject)
    ? session.subject
    : (subjects.find(node => !given.subjects(null, node).length) ?? subjects[0])
  const removed = describe(session.graph.base, subjects.filter(isNamed))
  session.resume({ removed, added: given.quads() }, record)
}
