// What a new record starts with.
import { adding, compose, noChanges, type Changeset } from '../../graph/changeset.js'
import { reachable, type Graph } from '../../graph/graph.js'
import { preview } from '../../graph/overlay.js'
import { localName } from '../../rdf/iris.js'
import { rdf } from '../../rdf/namespaces.js'
import { distinct, includesTerm, literal, quad, type Quad, type Term } from '../../rdf/terms.js'
import { withSuperclasses } from '../../shapes/classes.js'
import type { NodeModel } from '../../shapes/model/node-model.js'
import type { ValueRule } from '../../shapes/model/value-rule.js'
import { isPredicate } from '../../shapes/path.js'
import type { FormNode } from './form-node.js'
import { seed } from './presets.js'
import { copyOfRecord } from './record.js'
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

/** Its types and defaults, or the values of the record that it duplicates. */
export function startingChanges({ root, graph, forms, options: { copyOf, shapeReference } }: Session): Changeset {
  const [shape] = root.baseModel.roots
  return compose(
    copyOf ? adding(copyOfRecord(graph, forms, copyOf, root.baseModel, root.term)) : seed(root),
    adding(shapeReference && shape ? [quad(root.term, shapeReference, shape.term, root.graph)] : []),
  )
}

/** A new record's values as they would read for another node, wherever that has a field for them. They replace its defaults. */
export function carriedOver({ subject, graph: draft }: Session, { term, model, graph, session }: FormNode): Changeset {
  const hasField = ({ predicate }: Quad): boolean =>
    !predicate.equals(rdf.type) && model.fields.some(field => isPredicate(field.path, predicate))
  const own = draft.quads(subject).filter(hasField)
  const isMade = (node: Term): boolean => !draft.base.describes(node) && !node.equals(subject)
  const made = reachable(own.map(each => each.object).filter(isMade), node => draft.objects(node, null).filter(isMade))
  return {
    removed: own.flatMap(each => session.graph.quads(term, each.predicate)),
    added: [
      ...own.map(each => quad(term, each.predicate, each.object, graph)),
      ...made.flatMap(node => draft.quads(node)),
    ],
  }
}

/** Puts a text into the field that makes it the record's whole label, if there is one. */
export function naming(
  { root, graph, knowledge, labels }: Session,
  text: string,
  languages: readonly string[],
): Changeset {
  const attempts = root.fieldsInOrder.flatMap(model => {
    const rule = model.rule.branches[0] ?? model.rule
    const value = rule.wantsLanguage ? literal(text, languages[0].split('-')[0]) : literal(text)
    const field = root.field(model)
    const isFree =
      model.path.type === 'predicate' &&
      !field.isReadOnly &&
      !field.isHidden &&
      !model.isIdentifier &&
      !field.entries.length
    return isFree && rule.fits(value) ? field.access(graph).add(value, field.targetGraph) : []
  })
  return (
    attempts.find(each => labels.compute(preview(knowledge, each), root.term, 'label', languages) === text) ??
    noChanges()
  )
}
