// What the answers to a question are called.
import type { Locale, TextKey } from '../../foundations/i18n/locale.js'
import { datatypeOf } from '../../foundations/rdf/datatypes/index.js'
import { readableName } from '../../foundations/rdf/iris.js'
import { rdf, xsd } from '../../foundations/rdf/namespaces.js'
import type { Term } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { isPredicate } from '../../shacl/shapes/path.js'
import type { Labels } from './labels.js'
import { fieldName, modelName, ownName } from './names.js'
import { capitalised } from './words.js'

const KINDS: Record<string, TextKey> = {
  integer: 'wholeNumber',
  decimal: 'number',
  boolean: 'yesOrNo',
  date: 'date',
  dateTime: 'dateAndTime',
  link: 'link',
  [xsd.string.value]: 'text',
  [xsd.gYear.value]: 'year',
  [xsd.gYearMonth.value]: 'yearAndMonth',
}

export function datatypeName(datatype: Term, locale: Locale): string {
  const key = KINDS[datatype.value] ?? KINDS[datatypeOf(datatype).kind]
  return key ? locale.t(key) : readableName(datatype.value)
}

/** What to call several branches that share one input. */
function variantsName(branch: ValueRule, locale: Locale): string | undefined {
  const { datatypes, variants } = branch
  const holdsText = variants.some(
    each => each.allows('Literal') && (each.datatypes[0] ?? xsd.string).equals(xsd.string),
  )
  if (holdsText || branch.wantsLanguage) return locale.t('text')
  if (branch.likely.kind === 'date') return locale.t('date')
  return datatypes.length ? datatypeName(variants.at(-1)?.datatypes[0] ?? datatypes[0], locale) : undefined
}

function optionsName(options: Term[], labels: Labels, locale: Locale): string {
  const firsts = options.slice(0, 2).map(each => labels.optionLabel(each, locale))
  return firsts.join(', ') + (options.length > 2 ? '…' : '')
}

export function branchName(branch: ValueRule, nested: NodeModel | undefined, labels: Labels, locale: Locale): string {
  const { datatypes, classes, variants } = branch
  const shared = variants.length > 1 ? variantsName(branch, locale) : undefined
  const type = classes[0] ?? datatypes[0] ?? nested?.classes[0]
  return shared ?? (ownName(branch.branchNames, type, labels, locale) || contentName(branch, nested, labels, locale))
}

/** A branch without a name is called by what it holds. */
function contentName(branch: ValueRule, nested: NodeModel | undefined, labels: Labels, locale: Locale): string {
  const { datatypes, classes, options } = branch
  if (branch.wantsLanguage) return locale.t('textWithLanguage')
  if (datatypes.length) return datatypeName(datatypes[0], locale)
  if (classes.length) return locale.either(classes.map(type => capitalised(labels.name(type, locale))))
  if (options?.length) return optionsName(options, labels, locale)
  if (nested) return modelName(nested, labels, locale) || fieldsName(nested.fields, labels, locale)
  return locale.t(branch.allows('Literal') ? 'text' : 'link')
}

export function fieldsName(fields: FieldModel[], labels: Labels, locale: Locale): string {
  const types = fields.filter(field => isPredicate(field.path, rdf.type)).flatMap(field => field.fixedValues)
  if (types.length) return types.map(type => capitalised(labels.name(type, locale))).join(', ')
  const name = (field: FieldModel): string =>
    [fieldName(field, labels, locale), ...field.fixedValues.map(value => labels.optionLabel(value, locale))].join(': ')
  return fields
    .filter(field => field.maxCount)
    .slice(0, 3)
    .map(name)
    .join(', ')
}
