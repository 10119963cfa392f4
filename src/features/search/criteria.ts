import type { Locale } from '../../foundations/i18n/locale.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { skos } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, type Term } from '../../foundations/rdf/terms.js'
import { isFillable } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { withSubclasses } from '../../shacl/shapes/classes.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import type { Workspace } from '../../store/workspace.js'
import { holdsForeignSubjects } from '../editing/bringing.js'
import type { FieldLists } from '../editing/field-lists.js'
import { recordsMeeting } from '../editing/linked-records.js'
import type { NodeState } from '../editing/node-state.js'
import { acceptanceOf, type Acceptance } from './acceptance.js'
import type { Criteria } from './options.js'
import { isForOthers, isImportedFor } from './own-imports.js'

const MOST_CLASSES = 200

/** The classes of a field's nested shape, or without one the likely ones. */
function impliedClasses(rule: ValueRule, model: NodeModel, { known }: Definitions, lists?: FieldLists): Term[] {
  if (lists?.importsConcepts && !lists.schemes.length) return [skos.Concept]
  if (rule.nestedShapes.length) return [...model.targetClasses, ...model.demandedClasses]
  const likely = rule.likely.classes
  return [...likely, ...likely.flatMap(type => known.kindsOf(type))]
}

/** The shapes' conditions, and the files that belong to other fields. */
function conditionsFor(
  definitions: Definitions,
  rule: ValueRule,
  node?: NodeState,
  lists?: FieldLists,
): Acceptance | undefined {
  const accepts = acceptanceOf(rule)
  const isOwn = isImportedFor(definitions, rule)
  const isOpenToAll = rule.options || rule.rootClasses.length || lists?.schemes.length
  const isKept = isOpenToAll ? undefined : isForOthers(definitions, rule)
  const unfinished = node?.session.options.unfinished ?? []
  if (!accepts && !isKept) return undefined
  return (graph, value, isOutsider) => {
    if (includesTerm(unfinished, value)) return true
    if (isOutsider || isOwn?.(value)) return accepts?.(graph, value, true) ?? true
    return !isKept?.(value) && (accepts?.(graph, value) ?? true)
  }
}

const statesChoices = ({ options, optionsOrigin, rootClasses, classGroups }: ValueRule): boolean =>
  !!(options || optionsOrigin || rootClasses.length || classGroups.length)

/** What a field's select offers. Without sh:class, the implied classes will do. */
export function criteriaFor(
  { store: { definitions } }: Workspace,
  rule: ValueRule,
  locale: Locale,
  node?: NodeState,
  lists?: FieldLists,
): Criteria {
  const { options, rootClasses, optionsOrigin } = rule
  const isStated = statesChoices(rule)
  const model = definitions.models.of(isStated ? [] : rule.nestedShapes)
  const implied = isStated ? [] : impliedClasses(rule, model, definitions, lists)
  const isByShapeAlone = node && model.roots.length && !implied.length && !lists?.schemes.length
  return {
    classGroups: implied.length ? [distinct(implied)] : rule.classGroups,
    options: isByShapeAlone ? [...recordsMeeting(node.session, rule)] : options,
    rootClasses,
    schemes: lists?.schemes,
    accepts: conditionsFor(definitions, rule, node, lists),
    lists: lists?.names.length ? lists : undefined,
    ...optionsOrigin,
    focus: node?.term,
    mainFocus: node?.session.subject,
    labelOf:
      options &&
      (option => bestText(rule.namesOf(option), locale.languages) ?? (node && lists?.nameOf(option, node.session))),
  }
}

/**
 * The classes that a record could be created with so that it meets the criteria: those with a form.
 * For a field, a class without one will do too, since it has its usual fields.
 */
export function creatableClasses(
  { store, labels }: Workspace,
  { classGroups, options }: Criteria,
  rule?: ValueRule,
): Term[] {
  const { knowledge } = labels
  const { models } = store.definitions
  // A code is picked from its list. Making one up is left to where the shapes call for its class.
  const isCode = rule?.likely.kind === 'code' && !rule.classes.length && !rule.nestedShapes.length
  if (options || !classGroups.length || isCode) return []
  const isAbstract = (type: Term): boolean => {
    const model = models.forClass(type, knowledge)
    return model.isAbstract && !!model.classes[0]?.equals(type)
  }
  const hasForm = (type: Term): boolean => isFillable(models.forClass(type, knowledge))
  const named = rule?.likely.classes.length && !rule.nestedShapes.length ? rule.likely.classes : classGroups[0]
  const canDoWithout = (type: Term): boolean =>
    !!rule &&
    includesTerm(named, type) &&
    !rule.linksElsewhere &&
    holdsForeignSubjects(store) &&
    !withSubclasses(knowledge, [type]).slice(0, MOST_CLASSES).some(hasForm) &&
    isFillable(models.forLinked(rule, models.forClass(type, knowledge), type))
  const candidates = withSubclasses(knowledge, classGroups[0]).slice(0, MOST_CLASSES)
  return candidates.filter(type => (hasForm(type) || canDoWithout(type)) && !isAbstract(type))
}
