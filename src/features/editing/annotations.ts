// Notes on a triple are kept as eccenca does: an rdf:Statement whose rdf:value leads to each note.
import { compose, type Changeset } from '../../foundations/graph/changeset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { blankNode, quad, sameTerm, type Quad, type Term } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeState } from './node-state.js'
import type { Row } from './row.js'

/** The properties that an rdf:Statement about a value has. */
function partsFor(focus: Term, field: FieldModel, value: Term): [Term, Term][] {
  const { path } = field
  if (path.type !== 'predicate' || !field.annotationShapes.length) return []
  const [subject, object] = path.inverse ? [value, focus] : [focus, value]
  return [
    [rdf.subject, subject],
    [rdf.predicate, path.predicate],
    [rdf.object, object],
  ]
}

export function statementsAbout(graph: Graph, focus: Term, field: FieldModel, value: Term): Term[] {
  const parts = partsFor(focus, field, value)
  const candidates = parts.length ? graph.subjects(...parts[0]) : []
  return candidates.filter(statement =>
    parts.every(([predicate, part]) => graph.quads(statement, predicate, part).length),
  )
}

export function annotationsOf({ field, value }: Row, known?: NodeState): NodeState | undefined {
  const { session, node, model } = field
  if (!value || !partsFor(node.term, model, value).length) return undefined
  const [existing] = statementsAbout(session.graph.watched, node.term, model, value)
  if (known && (!existing || sameTerm(known.term, existing))) return known
  const statement = existing ?? blankNode()
  const anchor = (): Quad[] => {
    const current = field.rows.find(row => row.annotations?.term === statement)?.value ?? value
    const parts = [[rdf.type, rdf.Statement], ...partsFor(node.term, model, current)]
    return parts.map(([predicate, part]) => quad(statement, predicate, part, field.targetGraph))
  }
  return session.createNode(session.models.forAnnotations(model), statement, { anchor })
}

/** Notes follow their value when it is edited, and go when it is removed. */
export function withAnnotationsMoved({ field, value }: Row, next: Term | undefined, changes: Changeset): Changeset {
  const { graph } = field.session
  const position = field.model.path.type === 'predicate' && field.model.path.inverse ? rdf.subject : rdf.object
  const statements = value ? statementsAbout(graph, field.node.term, field.model, value) : []
  if (!statements.length) return changes
  const removed = statements.flatMap(statement => graph.quads(statement, next && position))
  return compose(changes, {
    removed,
    added: next ? removed.map(each => quad(each.subject, position, next, each.graph)) : [],
  })
}
