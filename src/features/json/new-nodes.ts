// Starts the nested record that an object in JSON stands for.
import { isResource, termKey, type Term } from '../../foundations/rdf/terms.js'
import { maxBy } from '../../foundations/util/collections.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { withSubclasses } from '../../shacl/shapes/classes.js'
import type { FieldState } from '../editing/field-state.js'
import { modelFor } from '../editing/nesting.js'
import { NodeState } from '../editing/node-state.js'
import { Row } from '../editing/row.js'
import { rulesOf } from './items.js'
import type { RecordJson } from './json.js'
import { keysOf, type Keys } from './keys.js'
import { scalarOf } from './scalars.js'

const MOST_CLASSES = 50

export interface Kind {
  rule: ValueRule
  model: NodeModel
  /** Whether it is a record of its own, which a form would make in a dialog. */
  isLinked?: boolean
}

/** The records that a field's value may be, the likeliest first. */
export function kindsOf(field: FieldState): Kind[] {
  const { session } = field
  const { models, knowledge } = session
  return rulesOf(field).flatMap((rule): Kind[] => {
    const nested = modelFor(session, rule, undefined, field.editorFor(rule))
    if (nested) return [{ rule, model: nested }]
    if (rule.options || !rule.allowsNew) return []
    const classes = withSubclasses(knowledge, rule.classes.length ? rule.classes : rule.likely.classes).slice(
      0,
      MOST_CLASSES,
    )
    const forms = classes.map(type => models.forLinked(rule, models.forClass(type, knowledge), type))
    return [...forms, models.of(rule.nestedShapes)]
      .filter(model => model.fields.length)
      .map(model => ({ rule, model, isLinked: true }))
  })
}

/** Each key that some fields have counts for them, and a fixed value that differs counts against them. */
function fitness(keys: Keys, fields: FieldModel[], json: RecordJson): number {
  const scores = Object.entries(json).map(([key, value]) => {
    const field = fields.find(each => each.key === keys.field(key)?.key)
    if (!field) return 0
    return field.fixedValues.every(fixed => [value].flat().includes(scalarOf(fixed)))
      ? 1 + field.fixedValues.length
      : -1
  })
  return scores.reduce((sum, score) => sum + score, 0)
}

/** Undefined where the field takes no record. The node is not in the graph yet. */
export function startNode(field: FieldState, json: RecordJson, id?: Term): (Kind & { node: NodeState }) | undefined {
  const { session } = field
  const { definitions } = session.store
  const kind = maxBy(kindsOf(field), ({ model }) => {
    const keys = keysOf(definitions, model)
    return fitness(keys, [...keys.names.byName.values()], json)
  })
  if (!kind) return undefined
  const node = new NodeState(session, kind.model, isResource(id) ? id : undefined, { row: new Row(field, kind.rule) })
  const keys = keysOf(definitions, kind.model)
  for (const { list, branches } of kind.model.choices)
    node.choices.selections.set(
      termKey(list),
      maxBy(branches, branch => fitness(keys, node.choices.fieldsOf(branch), json))!,
    )
  return { ...kind, node }
}
