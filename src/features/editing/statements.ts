// Notes on a triple as eccenca keeps them: an rdf:Statement whose rdf:value leads to each note.
import { compose, type Changeset } from '../../foundations/graph/changeset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { listQuads } from '../../foundations/graph/list-quads.js'
import { eccenca, rdf, sh } from '../../foundations/rdf/namespaces.js'
import { blankNode, quad, sameTerm, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Models } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { saysTrue, valuesOf } from '../../shacl/model/vocabulary.js'
import type { NodeState } from './node-state.js'
import type { Row } from './row.js'

const statementModels = new WeakMap<FieldModel, NodeModel>()
const statementNodes = new WeakMap<Row, NodeState>()

/** The shapes for notes on a field's statements. Empty where they are not switched on. */
function noteShapesOf(field: FieldModel): Term[] {
  if (!saysTrue(field.shapes, eccenca.enableStatementLevelMetadata)) return []
  const provided = valuesOf(field.shapes, eccenca.provideStatementLevelMetadataShapes)
  const { shapes } = field.shapes[0]
  const applicable = eccenca.isApplicableAsStatementLevelMetadata
  return provided.length
    ? provided
    : shapes.graph.subjects(applicable, null).filter(each => shapes.shape(each).is(applicable))
}

export function statementModel(models: Models, field: FieldModel): NodeModel {
  return cached(statementModels, field, () =>
    models.synthesize(root => {
      const [property, list] = [blankNode(), listQuads(noteShapesOf(field))]
      return [
        quad(root, sh.property, property),
        quad(property, sh.path, rdf.value),
        quad(property, sh.or, list[0].subject),
        ...list,
      ]
    }),
  )
}

/** The properties that an rdf:Statement about a value has. */
function partsFor(focus: Term, field: FieldModel, value: Term): [Term, Term][] {
  const { path } = field
  if (path.type !== 'predicate' || !noteShapesOf(field).length) return []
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

/** The rdf:Statement that holds the notes on a row's value. It enters the graph with the first. */
export function statementOf(row: Row): NodeState | undefined {
  const { field, value } = row
  const { session, node, model } = field
  if (!value || !partsFor(node.term, model, value).length) {
    statementNodes.delete(row)
    return undefined
  }
  const [existing] = statementsAbout(session.graph.watched, node.term, model, value)
  const known = statementNodes.get(row)
  if (known && (!existing || sameTerm(known.term, existing))) return known
  const statement = existing ?? blankNode()
  const anchor = (): Quad[] => {
    const parts = [[rdf.type, rdf.Statement], ...partsFor(node.term, model, row.value ?? value)]
    return parts.map(([predicate, part]) => quad(statement, predicate, part, field.targetGraph))
  }
  const created = session.createNode(statementModel(session.models, model), statement, { anchor })
  statementNodes.set(row, created)
  return created
}

/** Notes follow their value when it is edited, and go when it is removed. */
export function withStatementsMoved({ field, value }: Row, next: Term | undefined, changes: Changeset): Changeset {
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
