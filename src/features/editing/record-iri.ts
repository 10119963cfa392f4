import { isNamed, namedNode, type Term } from '../../foundations/rdf/terms.js'
import type { Workspace } from '../../store/workspace.js'
import { Namer } from './identifiers.js'

/** A name that is an IRI, for a new record that templates refer to. `classes` choose its IRI template. */
export function newRecordIri(workspace: Workspace, type: Term | undefined, classes: Term[]): Term {
  const { models } = workspace.store.definitions
  const model = type ? models.forClass(type, workspace.labels.knowledge) : models.of([])
  const namer = new Namer(workspace, {}, model, classes)
  const name = namer.name()
  return isNamed(name) ? name : namedNode(`urn:uuid:${namer.uuid}`)
}
