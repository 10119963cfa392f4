// What the parts of a form are called: by the shapes, else by the vocabulary, else by their IRI in words.
import { datatypeOf } from '../../rdf/datatypes/index.js'
import { readableName } from '../../rdf/iris.js'
import { bestText } from '../../rdf/languages.js'
import { xsd } from '../../rdf/namespaces.js'
import { isLiteral, isNamed, type Term } from '../../rdf/terms.js'
import type { Field } from '../../shapes/model/field.js'
import type { Group, NodeModel } from '../../shapes/model/node-model.js'
import type { ValueRule } from '../../shapes/model/value-rule.js'
import { namingStep } from '../../shapes/path.js'
import type { Labels } from '../labels.js'
import type { Locale, TextKey } from './locale.js'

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

export const capitalised = (text: string): string =>
  /^\p{Ll}+(\s|$)/u.test(text) ? text[0].toUpperCase() + text.slice(1) : text

export function fieldName(field: Field, labels: Labels, locale: Locale): string {
  const own = bestText(field.names, locale.languages)
  if (own?.trim()) return capitalised(own)
  const { predicate, inverse } = namingStep(field.path)
  const name = capitalised(labels.name(predicate, locale))
  return inverse ? locale.t('inverse', { name }) : name
}

export function groupName({ names, term }: Group, labels: Labels, locale: Locale): string {
  const fromText = (): string =>
    /\s/.test(term.value) ? term.value : readableName(term.value).replace(/(?<=.) (property )?group$/, '')
  return bestText(names, locale.languages) ?? (isLiteral(term) ? fromText() : labels.name(term, locale))
}

export function modelName(model: NodeModel, labels: Labels, locale: Locale): string {
  const named = [...model.classes, ...model.shapes.map(shape => shape.term)].find(isNamed)
  return bestText(model.names, locale.languages) ?? (named ? labels.name(named, locale) : '')
}

function datatypeName(datatype: Term, locale: Locale): string {
  const key = KINDS[datatype.value] ?? KINDS[datatypeOf(datatype).kind]
  return key ? locale.t(key) : readableName(datatype.value)
}

/** A branch without a name is called by what it holds. */
export function branchName(
  branch: ValueRule,
  nested: NodeModel | undefined,
  labels: Labels,
  locale: Locale,
): string | undefined {
  const { datatypes, classes, options } = branch
  const byContent = (): string | undefined => {
    if (branch.wantsLanguage) return locale.t('textWithLanguage')
    if (datatypes.length) return datatypeName(datatypes[0], locale)
    if (classes.length) return classes.map(type => labels.name(type, locale)).join(', ')
    if (options?.length)
      return (
        options
          .slice(0, 2)
          .map(each => labels.label(each, locale))
          .join(', ') + (options.length > 2 ? '…' : '')
      )
    if (nested) return modelName(nested, labels, locale) || fieldsName(nested.fields, labels, locale)
    return locale.t(branch.allows('Literal') ? 'text' : 'link')
  }
  return bestText(branch.branchNames, locale.languages) ?? byContent()
}

export function fieldsName(fields: Field[], labels: Labels, locale: Locale): string {
  const name = (field: Field): string =>
    [fieldName(field, labels, locale), ...field.fixedValues.map(value => labels.label(value, locale))].join(': ')
  return fields.slice(0, 3).map(name).join(', ')
}
