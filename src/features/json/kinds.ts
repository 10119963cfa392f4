// Tells from an object's keys which kind of record it stands for, and in which branches.
import { termKey } from '../../foundations/rdf/terms.js'
import { cached, maxBy } from '../../foundations/util/collections.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { withSubclasses } from '../../shacl/shapes/classes.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import type { FieldState } from '../editing/field-state.js'
import { modelFor } from '../editing/nesting.js'
import type { NodeState } from '../editing/node-state.js'
import { isNothing, type Json, type RecordJson } from './json.js'
import { keysOf } from './keys.js'
import { branchesOf, scalarOf, termFor } from './scalars.js'

const MOST_CLASSES = 50

interface Kind {
  rule: ValueRule
  model: NodeModel
  /** Whether it is a record of its own, which a form would make in a dialog. */
  isLinked?: boolean
}

function kindsBy(field: FieldState, rule: ValueRule): Kind[] {
  const { session } = field
  const { models, knowledge } = session
  const nested = modelFor(session, rule, undefined, field.editorFor(rule))
  const named = rule.classes.length || nested ? rule.classes : rule.likely.classes
  const classes = withSubclasses(knowledge, named).slice(0, MOST_CLASSES)
  if (nested) {
    // A subclass may have more fields.
    const narrower = classes.map(type => models.of([...models.forClass(type, knowledge).roots, ...nested.roots]))
    return [nested, ...narrower.filter(model => model.fields.length > nested.fields.length)].map(model => ({
      rule,
      model,
    }))
  }
  if (rule.options || !rule.allowsNew) return []
  const forms = classes.map(type => models.forLinked(rule, models.forClass(type, knowledge), type))
  return [...forms, models.of(rule.nestedShapes)]
    .filter(model => model.fields.length)
    .map(model => ({ rule, model, isLinked: true }))
}

const kindsByField = new WeakMap<FieldState, Kind[]>()

/** The records that a field's value may be, the likeliest first. */
export const kindsOf = (field: FieldState): Kind[] =>
  cached(kindsByField, field, () => branchesOf(field.model).flatMap(rule => kindsBy(field, rule)))

/** A field counts for its model, and more so with a fixed value. It counts against it where the value cannot be its. */
function fitnessOfField({ prefixes }: Definitions, field: FieldModel, given: Json | undefined): number {
  const values = [given].flat()
  const hasFixedValues = field.fixedValues.every(fixed => values.includes(scalarOf(fixed)))
  const isOfItsType = values.every(each => typeof each === 'object' || termFor(each!, branchesOf(field), prefixes))
  return hasFixedValues && isOfItsType ? 1 + field.fixedValues.length : -1
}

/** How well the JSON of a `whole` record fits a `part` of its model. */
function fitness(definitions: Definitions, json: RecordJson, whole: NodeModel, part: NodeModel = whole): number {
  let sum = 0
  for (const [key, value] of Object.entries(json)) {
    const variants = keysOf(definitions, part).variants.get(keysOf(definitions, whole).field(key)?.key ?? '')
    if (variants && !isNothing(value))
      sum += Math.max(...variants.map(each => fitnessOfField(definitions, each, value)))
  }
  return sum
}

/** Undefined where the field takes no record. */
export const kindFor = (field: FieldState, json: RecordJson): Kind | undefined =>
  maxBy(kindsOf(field), ({ model }) => fitness(field.session.store.definitions, json, model))

/** The branches that some JSON means, by the key of their choice. Where it does not say, the node keeps its own. */
export function branchesFor(node: NodeState, json: RecordJson): { branches: Map<string, Shape>; model: NodeModel } {
  const { baseModel, choices, session } = node
  const { models, store } = session
  const branches = new Map<string, Shape>()
  const score = (branch: Shape): number =>
    fitness(store.definitions, json, baseModel, models.of([branch], branch.path ? [branch] : []))
  for (;;) {
    const model = models.withBranches(baseModel, [...branches.values()])
    const choice = model.choices.find(each => !branches.has(termKey(each.list)))
    if (!choice) return { branches, model }
    branches.set(termKey(choice.list), maxBy([choices.selected(choice), ...choice.branches], score)!)
  }
}
