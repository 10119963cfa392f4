// What a new record starts with.
import { adding, compose } from '../../foundations/graph/changeset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { localName } from '../../foundations/rdf/iris.js'
import { distinct, includesTerm, quad, type Term } from '../../foundations/rdf/terms.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { withSuperclasses } from '../../shacl/shapes/classes.js'
import { seed } from './presets.js'
import type { Session } from './session.js'

/** The target classes that a new record could have. Several are left only where nothing says which is meant. */
function likelyTargets(knowledge: Graph, { targetClasses, shapes }: NodeModel, rule?: ValueRule): Term[] {
  if (targetClasses.length < 2) return targetClasses
  const wanted = rule ? [...rule.classes, ...rule.likely.classes] : []
  const isKindOf = (type: Term, classes: Term[]): boolean =>
    withSuperclasses(knowledge, [type]).some(each => includesTerm(classes, each))
  const itself = targetClasses.filter(type => shapes.some(shape => shape.term.equals(type)))
  const named = targetClasses.filter(type => includesTerm(wanted, type))
  const narrower = targetClasses.filter(type => isKindOf(type, wanted))
  const candidates = [named, itself, narrower].find(each => each.length) ?? targetClasses
  // The same class in two namespaces, or one that the others are kinds of, leaves nothing to choose.
  const standsForAll = (type: Term): boolean =>
    candidates.every(other => localName(other.value) === localName(type.value) || isKindOf(other, [type]))
  const general = candidates.find(standsForAll)
  return general ? [general] : candidates
}

/** The types of a new node: its shape's, and those that the field demands and these do not imply. */
export function classesFor(knowledge: Graph, model: NodeModel, rule?: ValueRule): Term[] {
  const demanded = rule?.classGroups ?? []
  const impliedByField = demanded.flatMap(([first]) => withSuperclasses(knowledge, [first]).slice(1))
  const targets = likelyTargets(knowledge, model, rule)
  const given = distinct([...(targets.length === 1 ? targets : []), ...model.demandedClasses])
  const own = given.filter(type => !includesTerm(impliedByField, type))
  const implied = withSuperclasses(knowledge, own)
  return [...own, ...demanded.filter(group => !group.some(type => includesTerm(implied, type))).map(([first]) => first)]
}

/** The classes that the user may choose between for a new node. Empty where there is no choice. */
export function classOptionsFor(knowledge: Graph, model: NodeModel, rule?: ValueRule): Term[] {
  const options = rule && rule.classes.length > 1 ? rule.classes : likelyTargets(knowledge, model, rule)
  return options.length > 1 ? options : []
}

/** Gives it its types and defaults, or the values of its original. They are not an edit, so they cannot be undone. */
export function startIfNew({ isNew, root, graph, options }: Session): void {
  if (!isNew) return
  const { startsWith, shapeReference } = options
  const [shape] = root.baseModel.roots
  const values = startsWith ? adding(startsWith(root)) : seed(root)
  const reference = shapeReference && shape ? [quad(root.term, shapeReference, shape.term, root.graph)] : []
  graph.apply(compose(values, adding(reference)))
}
