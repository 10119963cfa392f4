import { adding, compose, removing, type Changeset } from '../../foundations/graph/changeset.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { includesTerm, quad, type Term } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeState } from './node-state.js'
import { accessTo } from './presets.js'

export interface Form {
  fields: FieldModel[]
  classes: Term[]
}

/** Swaps the classes and presets of one form for those of another. A value that the user gave stays. */
export function swapPresets(node: NodeState, from: Form, to: Form): Changeset {
  const { session, term, graph } = node
  const presetsAt = ({ fields }: Form, { pathKey }: FieldModel): Term[] =>
    fields.filter(field => field.pathKey === pathKey).flatMap(field => field.presets)
  const isOutdated = (field: FieldModel, value: Term): boolean =>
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
