import { bestText } from '../../rdf/languages.js'
import type { Term } from '../../rdf/terms.js'
import { withSubclasses } from '../../shapes/classes.js'
import { isFillable } from '../../shapes/model/forms.js'
import type { ValueRule } from '../../shapes/model/value-rule.js'
import type { Locale } from '../texts/locale.js'
import type { Workspace } from '../workspace.js'
import type { Criteria } from './options.js'
import type { FormNode } from '../editing/form-node.js'

const MOST_CLASSES = 200

/** What a field's select offers. Without sh:class, the class of its nested shape will do. */
export function criteriaFor({ store }: Workspace, rule: ValueRule, locale: Locale, node?: FormNode): Criteria {
  const { options, rootClasses } = rule
  const implied = options || rule.classGroups.length ? [] : store.setup.forms.of(rule.nestedShapes).classes
  return {
    classGroups: implied.length ? [implied] : rule.classGroups,
    options,
    rootClasses,
    ...rule.optionsOrigin,
    focus: node?.term,
    mainFocus: node?.session.subject,
    labelOf: options && (option => bestText(rule.namesOf(option), locale.languages)),
  }
}

/** The classes that a record could be created with so that it meets the criteria. They are those with a form. */
export function creatableClasses({ store, labels }: Workspace, { classGroups, options }: Criteria): Term[] {
  const { knowledge } = labels
  const candidates =
    options || !classGroups.length ? [] : withSubclasses(knowledge, classGroups[0]).slice(0, MOST_CLASSES)
  return candidates.filter(type => {
    const model = store.setup.forms.forClass(type, knowledge)
    const isAbstract = model.isAbstract && model.classes[0]?.equals(type)
    return isFillable(model) && !isAbstract
  })
}
