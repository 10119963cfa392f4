// Which layer gave a field its label and its help. Nothing records that while a form is built, so it is traced back.
import type { Locale } from '../../foundations/i18n/locale.js'
import { bestText } from '../../foundations/rdf/languages.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import { namingStep } from '../../shacl/shapes/path.js'
import type { Labels } from '../../store/definitions/labels.js'
import { nameInShapes } from '../../store/definitions/names.js'

/** From the weakest to the strongest. */
export type Layer = 'default' | 'known terms' | 'ontology' | 'shapes' | 'config' | 'form hints'

/** For a label that no hint gives. */
export function layerOfLabel(field: FieldModel, labels: Labels, locale: Locale): Layer {
  if (nameInShapes(field, labels, locale)) return 'shapes'
  const { predicate } = namingStep(field.path)
  const name = labels.name(predicate, locale)
  if (name === labels.text(predicate, 'label', locale.languages)) return 'ontology'
  return name === labels.known.text(predicate, locale.languages)?.label ? 'known terms' : 'default'
}

/** For a help that no hint gives. */
export function layerOfHelp(help: string, field: FieldModel, labels: Labels, { languages }: Locale): Layer {
  if (help === bestText(field.descriptions, languages)) return 'shapes'
  return help === labels.text(namingStep(field.path).predicate, 'description', languages) ? 'ontology' : 'known terms'
}
