// The classes, fixed values and defaults that a node starts with.
import { adding, compose, type Changeset } from '../../foundations/graph/changeset.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { includesTerm, quad, sameTerm, type Quad, type Term } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import { ListAccess, PathAccess } from '../../shacl/shapes/path-access.js'
import { isPredicate } from '../../shacl/shapes/path.js'
import type { NodeState } from './node-state.js'
import type { Row } from './row.js'

export const accessTo = ({ session, term }: NodeState, field: FieldModel): PathAccess =>
  new (field.isList ? ListAccess : PathAccess)(session.graph, term, field.path)

/** The empty forms that are required inside a node and show values of their own. */
function requiredFormsWithPresets(node: NodeState): Row[] {
  const required = node.model.fields.filter(field => field.minCount && !field.isList && !field.presets.length)
  const rows = required.filter(field => field.rule.isNesting).flatMap(field => node.field(field).rows)
  return rows.filter(row => !row.entry && row.nested && hasPresets(row.nested))
}

export const hasPresets = (node: NodeState): boolean =>
  node.model.fields.some(field => field.presets.length) || requiredFormsWithPresets(node).length > 0

/** All that a new node shows before anything is typed. `except` is about to get its own value. */
export function seed(node: NodeState, except?: Row): Changeset {
  const { term, graph, model } = node
  const classes = [...node.classes, ...node.choices.classesOf(model)]
  const values = model.fields.flatMap(field => {
    const isReplaced = (value: Term): boolean => except?.field.model === field && sameTerm(value, except.preset)
    const wanted = field.presets.filter(value => !isReplaced(value))
    return wanted.map(value => accessTo(node, field).add(value, node.field(field).targetGraph))
  })
  const nestedPresets: Changeset[] = []
  for (const row of requiredFormsWithPresets(node)) {
    const { field, nested } = row
    if (row === except || !nested) continue
    field.claim(nested.term)
    nestedPresets.push(compose(field.access().add(nested.term, field.targetGraph), seed(nested)))
  }
  return compose(adding(classes.map(type => quad(term, rdf.type, type, graph))), ...values, ...nestedPresets)
}

/** Whether a triple of a node is one that it was given, and not one that the user entered. */
export function isGiven({ model }: NodeState, { predicate, object }: Quad, countsDefaults: boolean): boolean {
  const given = (field: FieldModel): Term[] => (countsDefaults ? field.presets : field.fixedValues)
  return (
    includesTerm([rdf.type, rdf.reifies], predicate) ||
    model.fields.some(field => isPredicate(field.path, predicate) && includesTerm(given(field), object))
  )
}
