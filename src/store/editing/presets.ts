// The classes, fixed values and defaults of a node: what it starts with, and how they follow a change of its fields.
import { adding, compose, removing, type Changeset } from '../../graph/changeset.js'
import { rdf } from '../../rdf/namespaces.js'
import { includesTerm, quad, sameTerm, type Quad, type Term } from '../../rdf/terms.js'
import type { Field } from '../../shapes/model/field.js'
import { isPredicate } from '../../shapes/path.js'
import { ListAccess, PathAccess, type Entry } from './access.js'
import type { FormNode } from './form-node.js'
import type { Row } from './row.js'

const accessTo = ({ session, term }: FormNode, field: Field): PathAccess =>
  new (field.isList ? ListAccess : PathAccess)(session.graph, term, field.path)

/** The empty forms that are required inside a node and show values of their own. */
function requiredFormsWithPresets(node: FormNode): Row[] {
  const required = node.model.fields.filter(field => field.minCount && !field.isList && !field.presets.length)
  const rows = required.filter(field => field.rule.isNesting).flatMap(field => node.field(field).rows)
  return rows.filter(row => !row.entry && row.nested && hasPresets(row.nested))
}

export const hasPresets = (node: FormNode): boolean =>
  node.model.fields.some(field => field.presets.length) || requiredFormsWithPresets(node).length > 0

/** All that a new node shows before anything is typed. `except` is about to get its own value. */
export function seed(node: FormNode, except?: Row): Changeset {
  const { term, graph, model } = node
  const classes = [...node.classes, ...node.choices.classesOf(model)]
  const values = model.fields.flatMap(field => {
    const isReplaced = (value: Term): boolean => except?.field.model === field && sameTerm(value, except.preset)
    const wanted = field.presets.filter(value => !isReplaced(value))
    return wanted.map(value => accessTo(node, field).add(value, node.field(field).targetGraph))
  })
  const forms = requiredFormsWithPresets(node)
    .filter(row => row !== except)
    .map(({ field, nested }) => {
      field.claim(nested!.term)
      return compose(field.access().add(nested!.term, field.targetGraph), seed(nested!))
    })
  return compose(adding(classes.map(type => quad(term, rdf.type, type, graph))), ...values, ...forms)
}

/** Whether a triple of a node is one that it was given, and not one that the user entered. */
export function isGiven({ model }: FormNode, { predicate, object }: Quad, countsDefaults: boolean): boolean {
  const given = (field: Field): Term[] => (countsDefaults ? field.presets : field.fixedValues)
  return (
    predicate.equals(rdf.type) ||
    model.fields.some(field => isPredicate(field.path, predicate) && includesTerm(given(field), object))
  )
}

export interface Form {
  fields: Field[]
  classes: Term[]
}

/** Swaps the classes and presets of one form for those of another. A value that the user gave stays. */
export function swapPresets(node: FormNode, from: Form, to: Form): Changeset {
  const { session, term, graph } = node
  const presetsAt = ({ fields }: Form, { pathKey }: Field): Term[] =>
    fields.filter(field => field.pathKey === pathKey).flatMap(field => field.presets)
  const isOutdated = (field: Field, value: Term): boolean =>
    includesTerm(presetsAt(from, field), value) && !includesTerm(presetsAt(to, field), value)

  const removals = from.fields.flatMap(field => {
    const access = accessTo(node, field)
    const entries = field.presets.length ? access.read() : []
    return entries.filter(({ value }) => isOutdated(field, value)).map(entry => access.remove(entry))
  })
  const additions = to.fields.flatMap(field => {
    const access = accessTo(node, field)
    const fresh = field.presets.filter(value => !includesTerm(presetsAt(from, field), value))
    const isAnswered = fresh.length > 0 && access.read().some(({ value }) => !isOutdated(field, value))
    const wanted = fresh.filter(value => !isAnswered || includesTerm(field.fixedValues, value))
    return wanted.map(value => access.add(value, access.currentGraph ?? graph))
  })
  const oldTypes = from.classes.filter(type => !includesTerm(to.classes, type))
  const newTypes = to.classes.filter(type => !includesTerm(from.classes, type))
  return compose(
    ...removals,
    removing(oldTypes.flatMap(type => session.graph.quads(term, rdf.type, type))),
    adding(newTypes.map(type => quad(term, rdf.type, type, graph))),
    ...additions,
  )
}

const takes = ({ rule }: Field, value: Term): boolean =>
  (rule.branches.length ? rule.branches : [rule]).some(each => each.fits(value))

/** The changes that fit a node to another branch: what only the old fields have a place for goes. */
export function reshaping(node: FormNode, to: Form, oldClasses: Term[] = node.classes): Changeset {
  const { session, term, model } = node
  const removals = model.fields.flatMap(field => {
    const heirs = to.fields.filter(each => each.pathKey === field.pathKey)
    const hasNoPlace = ({ value }: Entry): boolean =>
      !heirs.length || (!field.isList && takes(field, value) && !heirs.some(heir => takes(heir, value)))
    const access = new PathAccess(session.graph, term, field.path)
    return field.isReadOnly
      ? []
      : access
          .read()
          .filter(hasNoPlace)
          .map(entry => access.remove(entry))
  })
  return compose(...removals, swapPresets(node, { fields: model.fields, classes: oldClasses }, to))
}
