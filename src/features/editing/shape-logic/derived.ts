// The values that a form shows and its draft does not hold.
import { Dataset } from '../../../foundations/graph/dataset.js'
import { union } from '../../../foundations/graph/graph.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, termKey, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import { isPredicate, valuesAt } from '../../../shacl/shapes/path.js'
import { isComputed } from '../../../shacl/shapes/computed.js'
import type { Shape } from '../../../shacl/shapes/shape.js'
import { answerOf, attempt } from '../../../shacl/validation/advanced/attempts.js'
import { infer, type Scope } from '../../../shacl/validation/advanced/inference.js'
import { probe } from '../../../shacl/validation/advanced/probes.js'
import { stepsIn } from '../../../shacl/validation/advanced/rule-steps.js'
import type { FieldState } from '../field-state.js'
import type { NodeState } from '../node-state.js'
import type { Session } from '../session.js'

export interface Derived {
  value: Term
  /** By sh:values, by an expression for the default, or by a rule. */
  kind: 'computed' | 'ifLeftEmpty' | 'derived'
}

const probes = new WeakMap<object, Map<string, Shape>>()
const latestProbes = new WeakMap<object, Shape>()
const latestQuads = new WeakMap<Session, Term[]>()
const datasets = new WeakMap<Term[], Dataset>()
const NOTHING = new Dataset()

/** The rules of the form's own shapes hold for its record, whatever their targets are. */
export const scopeOf = ({ validationTargets, subject, recordModel }: Session): Scope => [
  ...recordModel.shapes.map((shape): Scope[number] => [subject, shape]),
  ...validationTargets,
]

/** It is the same probe for as long as the record has the same nodes, so the rules run only when what they read changes. */
function inferenceProbe(session: Session, owner: Shape): Shape {
  return cached(latestProbes, session.validationTargets, () => {
    const scope = scopeOf(session)
    const key = JSON.stringify(scope.map(([node, shape]) => [termKey(node), termKey(shape.term)]))
    const known = cached(probes, session.validator, () => new Map<string, Shape>())
    return cached(known, key, () =>
      probe(owner, (check, compiled) =>
        attempt(compiled, 'sh:rule', () => answerOf(check, key, data => infer(data, owner.shapes, { scope })).added),
      ),
    )
  })
}

function inferred(session: Session): Dataset {
  const owner = stepsIn(session.models.shapes).find(step => step.shape)?.shape
  if (!owner || session.store.definitions.config.derived_values === 'hide') return NOTHING
  const quads = session.validator.selected(session.subject, inferenceProbe(session, owner)) ?? latestQuads.get(session)
  if (!quads) return NOTHING
  latestQuads.set(session, quads)
  return cached(datasets, quads, () => new Dataset(quads as Quad[]))
}

export function derivedAt({ node, model, session }: FieldState): Derived[] {
  const { validator, graph } = session
  const computing = model.shapes.filter(isComputed)
  const added = inferred(session)
  if (!computing.length && !added.size) return []
  const shown = valuesAt(graph.watched, node.term, model.path)
  const found: Derived[] = []
  const offer = (values: Term[], kind: Derived['kind']): void => {
    for (const value of values.filter(each => !includesTerm(shown, each))) found.push({ value, kind })
    shown.push(...values)
  }
  for (const shape of computing)
    offer(validator.selected(node.term, shape) ?? [], shape.one(sh.values) ? 'computed' : 'ifLeftEmpty')
  offer(valuesAt(union(graph.watched, added), node.term, model.path), 'derived')
  return found
}

export const hasDerived = (field: FieldState): boolean => derivedAt(field).length > 0

/** What the rules say of a node where it has no field, by property. */
export function derivedBeside({ session, term, model }: NodeState): { predicate: Term; values: Term[] }[] {
  const added = inferred(session)
  return distinct(added.quads(term).map(each => each.predicate))
    .filter(predicate => !model.fields.some(field => isPredicate(field.path, predicate)))
    .map(predicate => ({ predicate, values: added.objects(term, predicate) }))
}
