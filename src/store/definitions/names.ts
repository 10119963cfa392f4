// What the parts of a form are called: by the shapes, else by the ontology or the known terms, else by
// their IRI in words.
import type { Locale } from '../../foundations/i18n/locale.js'
import { readableName } from '../../foundations/rdf/iris.js'
import { bestLiteral, bestText, primaryLanguage } from '../../foundations/rdf/languages.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { isLiteral, isNamed, type Literal, type Term } from '../../foundations/rdf/terms.js'
import type { KnownText } from '../../shacl/known-terms/known-terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Group, NodeModel } from '../../shacl/model/node-model.js'
import { withInherited } from '../../shacl/model/parts.js'
import { valuesOf } from '../../shacl/model/vocabulary.js'
import { isPredicate, namingStep } from '../../shacl/shapes/path.js'
import type { Labels } from './labels.js'
import { capitalised, isCamelCase, isMachineName, repeatsLocalName, shortAddress } from './words.js'

/** Whether the known terms have the user's language, and the shapes only another. */
function isForeign(own: Literal, known: KnownText | undefined, { languages: [first] }: Locale): boolean {
  const wanted = primaryLanguage(first)
  return !!own.language && primaryLanguage(own.language) !== wanted && known?.language === wanted
}

/** The name that the shapes give a property or a class, unless it has nothing to add to the term's own. */
export function ownName(names: Term[], term: Term | undefined, labels: Labels, locale: Locale): string | undefined {
  const own = bestLiteral(names, locale.languages)
  if (!own?.value.trim()) return undefined
  if (!term) return capitalised(own.value)
  const known = labels.known.text(term, locale.languages)
  const yields =
    isMachineName(own.value, term) ||
    ((known || own.value.endsWith('Shape')) && repeatsLocalName(own.value, term)) ||
    isForeign(own, known, locale)
  if (yields) return undefined
  return isCamelCase(own.value) ? readableName(own.value) : capitalised(own.value)
}

export function fieldName(field: FieldModel, labels: Labels, locale: Locale): string {
  const name = bareName(field, labels, locale)
  const units = valuesOf(withInherited(field.shapes), sh.unit)
  const unit = bestText(units, locale.languages) ?? (units[0] && labels.name(units[0], locale))
  return unit && !name.includes(`(${unit})`) ? `${name} (${unit})` : name
}

/** What the shapes call a field, unless that yields to another name. */
export function nameInShapes(field: FieldModel, labels: Labels, locale: Locale): string | undefined {
  const { predicate, inverse } = namingStep(field.path)
  // The name of a qualified or inverse field says more than its predicate's, in whatever language.
  const isSpecial = !!field.qualifier || inverse || field.path.type === 'sequence'
  const spoken = bestText(field.names, locale.languages) ?? ''
  return ownName(field.names, isSpecial && !isMachineName(spoken, predicate) ? undefined : predicate, labels, locale)
}

function bareName(field: FieldModel, labels: Labels, locale: Locale): string {
  if (field.isOwnAddress) return locale.t('ownAddress')
  if (isPredicate(field.path, rdf.first) && !field.names.length) return locale.t('items')
  const own = nameInShapes(field, labels, locale)
  if (own) return own
  const { predicate, inverse } = namingStep(field.path)
  const name = capitalised(labels.name(predicate, locale))
  return inverse ? locale.t('inverse', { name }) : name
}

export function fieldHelp(field: FieldModel, labels: Labels, locale: Locale): string | undefined {
  const { predicate, inverse } = namingStep(field.path)
  const known = inverse || field.qualifier ? undefined : labels.known.text(predicate, locale.languages)
  const own = bestLiteral(field.descriptions, locale.languages)
  if (!own) return (inverse ? undefined : labels.text(predicate, 'description', locale.languages)) ?? known?.help
  if (!known?.help) return own.value
  if (/^https?:\S+$/.test(own.value)) return `${known.help} [${shortAddress(own.value).split('/')[0]}](<${own.value}>)`
  // The comment on a shape that has no name was written for the shape's maintainers.
  const isNote = !field.names.length && !valuesOf(field.shapes, sh.description).length
  const asksForMailto = own.value.includes('mailto:') && field.rule.likely.kind === 'email'
  return isNote || asksForMailto || isForeign(own, known, locale) ? known.help : own.value
}

export function groupName({ names, term, section }: Group, labels: Labels, locale: Locale): string {
  if (section) return locale.t(`${section}Section`)
  const fromText = (): string =>
    /\s/.test(term.value) ? term.value : readableName(term.value).replace(/(?<=.) (property )?group$/, '')
  return bestText(names, locale.languages) ?? (isLiteral(term) ? fromText() : labels.name(term, locale))
}

export function modelName(model: NodeModel, labels: Labels, locale: Locale): string {
  const classes = model.targetClasses.length > 1 ? [] : model.classes
  const named = [...classes, ...model.shapes.map(shape => shape.term), ...model.classes].find(isNamed)
  return ownName(model.names, named, labels, locale) ?? (named ? capitalised(labels.name(named, locale)) : '')
}
