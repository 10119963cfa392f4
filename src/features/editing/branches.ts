// Finds the alternative of an sh:or, an sh:xone or a qualified shape that a value belongs to.
import type { Graph } from '../../foundations/graph/graph.js'
import { isResource, type Term } from '../../foundations/rdf/terms.js'
import { maxBy } from '../../foundations/util/collections.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { isInstanceOf } from '../../shacl/shapes/classes.js'
import { valuesAt } from '../../shacl/shapes/path.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import type { Session } from './session.js'

const filledFields = (graph: Graph, node: Term, model: NodeModel): number =>
  model.fields.filter(field => valuesAt(graph, node, field.path).length).length

const conformance = ({ validator }: Session, value: Term, shapes: Shape[]): number =>
  Verdict.Fails - Math.max(Verdict.Conforms, ...shapes.map(shape => validator.verdict(value, shape)))

/** Conforming counts most. Among equals, the value's class and the fields it fills decide. */
export function closeness(session: Session, value: Term, rule: ValueRule, judges: Shape[]): number {
  if (!rule.fits(value)) return 0
  const { knowledge, graph, models } = session
  const model = isResource(value) ? models.nested(rule, value, knowledge) : undefined
  const isInstance = isInstanceOf(knowledge, value, [...rule.classes, ...(model?.classes ?? [])])
  const filled = model && (rule.nestedShapes.length || rule.classes.length) ? filledFields(graph, value, model) : 0
  return (
    1 +
    conformance(session, value, judges) * 10_000 +
    Number(isInstance) * 1000 +
    filled +
    Number(rule.datatypes.length > 0)
  )
}

export function branchFor(session: Session, value: Term, branches: ValueRule[]): ValueRule | undefined {
  return maxBy(branches, branch => closeness(session, value, branch, branch.taken))
}

/** A branch that the node already has values for beats one that it only conforms to by being empty. */
export function nodeBranchFor(
  session: Session,
  node: Term,
  branches: Shape[],
  ownFields: (branch: Shape) => number,
): Shape {
  return maxBy(branches, branch => {
    const filled = ownFields(branch)
    if (filled) return 10 + conformance(session, node, [branch]) * 10_000 + filled
    const isExisting = session.graph.describes(node) && !session.isNew
    return isExisting ? conformance(session, node, [branch]) : 0
  })!
}
