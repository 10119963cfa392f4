import type { Term } from '../../foundations/rdf/terms.js'
import type { WizardConfig } from '../../store/config/config.js'
import type { Definitions } from '../../store/definitions/definitions.js'

/** Where a wizard is offered: on a record's form, where a record can be created, or beside one property's field. */
export type WizardPlace = '_record' | '_class' | Term

/** The wizards of some classes, which are given with their superclasses. */
export function wizardsFor(
  definitions: Definitions,
  classes: Term[],
  place: WizardPlace,
): [key: string, wizard: WizardConfig][] {
  const { wizard_editors: wizards = {}, wizard_editor_selection: selection } = definitions.config
  if (!selection) return []
  const keys = classes.flatMap(type => {
    const entry = definitions.entryFor(selection, type)
    if (typeof place === 'string') {
      if (Array.isArray(entry)) return place === '_record' ? entry : []
      return entry?.[place] || []
    }
    const slot = definitions.entryFor(entry?._slots, place)
    return Array.isArray(slot) ? slot : [...(slot?._record ?? []), ...(slot?._class ?? [])]
  })
  return [...new Set(keys)].flatMap(key => {
    if (Object.hasOwn(wizards, key)) return [[key, wizards[key]]]
    definitions.parts.warn(`In the config: wizard_editor_selection names “${key}”, which is not in wizard_editors`)
    return []
  })
}
