import type { Locale } from '../../foundations/i18n/locale.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { distinct, includesTerm, type Term } from '../../foundations/rdf/terms.js'
import type { KnownTerms } from '../../shacl/known-terms/known-terms.js'
import { isFillable } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { withSubclasses } from '../../shacl/shapes/classes.js'
import type { Workspace } from '../../store/workspace.js'
import { holdsForeignSubjects } from '../editing/bringing.js'
import { recordsMeeting } from '../editing/linked-records.js'
import type { NodeState } from '../editing/node-state.js'
import type { Criteria } from './options.js'

const MOST_CLASSES = 200

/** The classes of a field's nested shape, or without one the likely ones. */
function impliedClasses(rule: ValueRule, model: NodeModel, known: KnownTerms): Term[] {
  if (rule.nestedShapes.length) return [...model.targetClasses, ...model.demandedClasses]
  const likely = rule.likely.classes
  return [...likely, ...likely.flatMap(type => known.kindsOf(type))]
}

/** What a field's select offers. Without sh:class, the implied classes will do. */
export function criteriaFor({ store }: Workspace, rule: ValueRule, locale: Locale, node?: NodeState): Criteria {
  const { options, rootClasses, optionsOrigin } = rule
  const { models, known } = store.definitions
  const isStated = options || optionsOrigin || rootClasses.length || rule.classGroups.length
  const model = models.of(isStated ? [] : rule.nestedShapes)
  const implied = isStated ? [] : impliedClasses(rule, model, known)
  const suggested = node && model.roots.length && !implied.length ? [...recordsMeeting(node.session, rule)] : undefined
  return {
    classGroups: implied.length ? [distinct(implied)] : rule.classGroups,
    options: options ?? suggested,
    rootClasses,
    ...optionsOrigin,
    focus: node?.term,
    mainFocus: node?.session.subject,
    labelOf: options && (option => bestText(rule.namesOf(option), locale.languages)),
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
