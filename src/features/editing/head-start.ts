// What a record in a dialog starts with, from what the user has entered already.
import { noChanges, type Changeset } from '../../foundations/graph/changeset.js'
import { reachable } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { literal, quad, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { isPredicate, type Path } from '../../shacl/shapes/path.js'
import type { NodeState } from './node-state.js'
import type { Row } from './row.js'
import type { Session } from './session.js'

/** A new record's values as they would read for another node, where that has fields for them, in place of defaults. */
export function carriedOver({ subject, graph: draft }: Session, { term, model, graph, session }: NodeState): Changeset {
  const hasField = ({ predicate }: Quad): boolean =>
    !predicate.equals(rdf.type) && model.fields.some(field => isPredicate(field.path, predicate))
  const own = draft.quads(subject).filter(hasField)
  const isMade = (node: Term): boolean => !draft.base.describes(node) && !node.equals(subject)
  const made = reachable(own.map(each => each.object).filter(isMade), node => draft.objects(node, null).filter(isMade))
  return {
    removed: own.flatMap(each => session.graph.quads(term, each.predicate)),
    added: [
      ...own.map(each => quad(term, each.predicate, each.object, graph)),
      ...made.flatMap(node => draft.quads(node)),
    ],
  }
}

/** Puts a text into the field that makes it the record's whole label, if there is one. */
export function naming(
  { root, graph, knowledge, labels }: Session,
  text: string,
  languages: readonly string[],
): Changeset {
  const attempts = root.fieldsInOrder.flatMap(model => {
    const rule = model.rule.branches[0] ?? model.rule
    const value = rule.wantsLanguage ? literal(text, languages[0].split('-')[0]) : literal(text)
    const field = root.field(model)
    const isFree =
      model.path.type === 'predicate' &&
      !field.isReadOnly &&
      !field.isHidden &&
      !model.isIdentifier &&
      !field.entries.length
    return isFree && rule.fits(value) ? field.access(graph).add(value, field.targetGraph) : []
  })
  return (
    attempts.find(each => labels.compute(preview(knowledge, each), root.term, 'label', languages) === text) ??
    noChanges()
  )
}

/** The link that a new record is about to get, where its own form requires that link from the other side. */
export function expectedLink({ field }: Row, { root, subject }: Session): Quad[] {
  const [path] = field.model.path.type === 'alternative' ? field.model.path.paths : [field.model.path]
  if (path.type !== 'predicate' || !field.node.isInGraph) return []
  const leadsBack = (other: Path): boolean =>
    other.type === 'predicate'
      ? other.predicate.equals(path.predicate) && other.inverse !== path.inverse
      : other.type === 'alternative' && other.paths.some(leadsBack)
  if (!root.model.fields.some(each => each.minCount && leadsBack(each.path))) return []
  const [from, to] = path.inverse ? [subject, field.node.term] : [field.node.term, subject]
  return [quad(from, path.predicate, to, field.targetGraph)]
}
