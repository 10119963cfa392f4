// Which form a row shows in place of its value. What the shapes say is in `Models.nested`; this adds what is guessed.
import { rdf, skos } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isBlank, type Term } from '../../foundations/rdf/terms.js'
import { asksSomething, isFillable, isLinkEditor, type Models } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { knownFieldsOf } from '../../shacl/model/usual-fields.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { classesOf, withSuperclasses } from '../../shacl/shapes/classes.js'
import { isPredicate, valuesAt, type Path } from '../../shacl/shapes/path.js'
import type { Row } from './row.js'
import type { Session } from './session.js'

/** A blank node that no shape describes shows the usual fields of its class, and whatever else it holds. */
function forBlankValue({ models, knowledge, graph }: Session, rule: ValueRule, value: Term, own: NodeModel): NodeModel {
  const shapes = models.shapes.forClasses(classesOf(knowledge, value), rule.nestedShapes)
  if (isFillable(models.of(shapes)) || rule.nestedShapes.length) return own
  const [type] = [...graph.objects(value, rdf.type), ...rule.classes, ...rule.likely.classes]
  const isMadeHere = !graph.base.describes(value)
  if (!type || (!isMadeHere && !knownFieldsOf(type, models.options.known).length)) return own
  const usual = models.withUsualFields(models.of(shapes), type)
  const isShown = ({ predicate }: { predicate: Term }): boolean =>
    predicate.equals(rdf.type) || usual.fields.some(field => field.pathKey === `<${predicate.value}>`)
  const others = graph.quads(value).filter(each => !isShown(each))
  return others.length ? models.withBranches(usual, models.inferFrom(graph, others).roots) : usual
}

/** A value yet to be made is filled in here if it is a part of its owner, or if it can have no address. */
function isFilledInPlace(models: Models, rule: ValueRule, classes: Term[], editor?: string): boolean {
  const [type] = classes
  const isPart = classes.length === 1 && models.options.known?.class(type)?.is === 'part' && rule.allows('BlankNode')
  const isOnlyBlank = !rule.allows('NamedNode') && !rule.allows('Literal') && rule.allows('BlankNode')
  const isAskedFor = editor === 'DetailsEditor' && (rule.allows('BlankNode') || rule.allows('NamedNode'))
  return isOnlyBlank || isAskedFor || (isPart && !isLinkEditor(editor))
}

function forNewValue({ models, knowledge }: Session, rule: ValueRule, editor?: string): NodeModel | undefined {
  const classes = rule.classes.length ? rule.classes : rule.likely.classes
  const [type] = classes
  if (!isFilledInPlace(models, rule, classes, editor)) return undefined
  if (rule.options || rule.linksElsewhere || !rule.allowsNew) return undefined
  const shapes = models.shapes.forClasses(type ? withSuperclasses(knowledge, [type]) : [])
  const model = models.withUsualFields(models.forLinked(rule, models.of(shapes), type), type)
  return isFillable(model) ? model : undefined
}

const isMembership = (path: Path): boolean =>
  [skos.inScheme, skos.topConceptOf, rdf.type].some(each => isPredicate(path, each))

export function modelFor(
  session: Session,
  rule: ValueRule,
  value: Term | undefined,
  editor?: string,
): NodeModel | undefined {
  const own = session.models.nested(rule, value, session.knowledge, editor)
  if (own && isBlank(value)) return forBlankValue(session, rule, value, own)
  // A shape that only says which scheme a concept is in describes what to pick, not what to fill in.
  const isPicked = !!value || !rule.allows('BlankNode') || own?.fields.every(field => isMembership(field.path))
  const isOnlyACondition = own && !asksSomething(own) && !rule.taken.length && rule.allows('NamedNode') && isPicked
  if (own) return isOnlyACondition && editor !== 'DetailsEditor' ? undefined : own
  return value ? undefined : forNewValue(session, rule, editor)
}

/** A value may fill the fields of several alternatives, or of several qualified shapes. None of that is left unseen. */
export function nestedModelOf({ rule, value, field, editor }: Row): NodeModel | undefined {
  const { models, graph, knowledge } = field.session
  // A record that a form around this one is working on is edited there.
  if (includesTerm(field.session.options.unfinished ?? [], value)) return undefined
  const own = modelFor(field.session, rule, value, editor)
  const rivals = [...field.model.rule.branches, ...field.node.model.sharingPath(field.model).map(each => each.rule)]
  if (!own || !value || rivals.length < 2) return own
  return rivals.reduce((model, rival) => {
    const other = rival === rule ? undefined : models.nested(rival, value, knowledge)
    const holdsMore = other?.fields.some(
      each => !model.sharingPath(each).length && !each.isHidden && valuesAt(graph, value, each.path).length,
    )
    if (!other || !holdsMore) return model
    const roots = [...model.roots, ...other.roots]
    const asFields = [...model.fields, ...other.fields]
      .flatMap(each => each.shapes)
      .filter(shape => roots.includes(shape))
    return models.of(roots, asFields)
  }, own)
}
