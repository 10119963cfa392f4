// What a new record starts with.
import { adding, compose, noChanges, type Changeset } from '../../graph/changeset.js'
import { reachable, type Graph } from '../../graph/graph.js'
import { preview } from '../../graph/overlay.js'
import { rdf } from '../../rdf/namespaces.js'
import { includesTerm, literal, quad, type Quad, type Term } from '../../rdf/terms.js'
import { withSuperclasses } from '../../shapes/classes.js'
import type { NodeModel } from '../../shapes/model/node-model.js'
import type { ValueRule } from '../../shapes/model/value-rule.js'
import { isPredicate } from '../../shapes/path.js'
import type { FormNode } from './form-node.js'
import { copyOfRecord } from './record.js'
import type { Session } from './session.js'

/** The types of a new nested node: its shape's, and those that the field demands and these do not imply. */
export function classesFor(knowledge: Graph, model: NodeModel, rule?: ValueRule): Term[] {
  const demanded = rule?.classGroups ?? []
  const impliedByField = demanded.flatMap(([first]) => withSuperclasses(knowledge, [first]).slice(1))
  const own = model.classes.filter(type => !includesTerm(impliedByField, type))
  const implied = withSuperclasses(knowledge, own)
  return [...own, ...demanded.filter(group => !group.some(type => includesTerm(implied, type))).map(([first]) => first)]
}

/** Its types and defaults, or the values of the record that it duplicates. */
export function startingChanges({ root, graph, forms, options: { copyOf, shapeReference } }: Session): Changeset {
  const [shape] = root.baseModel.roots
  return compose(
    copyOf ? adding(copyOfRecord(graph, forms, copyOf, root.baseModel, root.term)) : root.seed(),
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
  const attempts = root.model.fields.flatMap(model => {
    const value = model.rule.wantsLanguage ? literal(text, languages[0].split('-')[0]) : literal(text)
    const field = root.field(model)
    const isFree =
      model.path.type === 'predicate' &&
      !model.isReadOnly &&
      !model.isHidden &&
      !model.isIdentifier &&
      !field.entries.length
    return isFree && model.rule.fits(value) ? field.access(graph).add(value, field.targetGraph) : []
  })
  return (
    attempts.find(each => labels.compute(preview(knowledge, each), root.term, 'label', languages) === text) ??
    noChanges()
  )
}
