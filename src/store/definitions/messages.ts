import type { Locale, TextKey } from '../../foundations/i18n/locale.js'
import { datatypeOf } from '../../foundations/rdf/datatypes/index.js'
import { localName } from '../../foundations/rdf/iris.js'
import { bestLiteral, bestText } from '../../foundations/rdf/languages.js'
import { rdf, sh, skos, xsd } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, type Term } from '../../foundations/rdf/terms.js'
import { propertiesOf } from '../../shacl/model/parts.js'
import { namingStep } from '../../shacl/shapes/path.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { termTypesOf } from '../../shacl/validation/constraints/values.js'
import type { Result } from '../../shacl/validation/validator.js'
import type { Labels } from './labels.js'
import { exampleOf } from './pattern-example.js'

const MOST_LISTED = 6

const BY_KIND: Record<string, TextKey> = {
  decimal: 'expectNumber',
  boolean: 'expectBoolean',
  date: 'expectDate',
  dateTime: 'expectDateTime',
  time: 'expectTime',
  duration: 'expectDuration',
}
const DATE_BOUNDS: Record<string, TextKey> = {
  minInclusive: 'notBefore',
  minExclusive: 'after',
  maxInclusive: 'notAfter',
  maxExclusive: 'before',
}

function integerKey(min?: bigint, max?: bigint): TextKey {
  if (min === undefined) return max === undefined ? 'expectInteger' : 'expectIntegerUpTo'
  return max === undefined ? 'expectIntegerFrom' : 'expectIntegerBetween'
}

function minCountKey(count: number, shape: Shape): TextKey {
  if (count > 1) return 'minCount'
  return shape.blocks ? 'isRequired' : 'isRecommended'
}

function nodeKindKey(nodeKinds: Term[]): TextKey {
  const allowed = nodeKinds.flatMap(termTypesOf)
  if (allowed.includes('NamedNode')) return 'expectIri'
  return allowed.includes('Literal') ? 'expectLiteral' : 'expectNested'
}

/** Tells what a value of a datatype looks like. */
export function expectation(datatype: Term, locale: Locale): string {
  const { kind, example, range } = datatypeOf(datatype)
  if (datatype.equals(rdf.langString) || datatype.equals(rdf.dirLangString)) return locale.t('expectLanguage')
  if (datatype.equals(xsd.string)) return locale.t('expectText')
  if (kind === 'integer') {
    const [min, max] = range ?? []
    return locale.t(integerKey(min, max), { min: min?.toString(), max: max?.toString() })
  }
  return locale.t(BY_KIND[kind] ?? (example ? 'expectExample' : 'expectDatatype'), {
    example,
    name: localName(datatype.value),
  })
}

function datatypeAdvice(datatypes: Term[], value: Term | undefined, locale: Locale): string {
  if (
    isLiteral(value) &&
    value.language &&
    includesTerm(datatypes, value.direction ? rdf.langString : rdf.dirLangString)
  )
    return locale.t(value.direction ? 'expectNoDirection' : 'expectDirection')
  const [datatype] = datatypes
  return isLiteral(value) || !datatype.equals(xsd.string) ? expectation(datatype, locale) : locale.t('expectLiteral')
}

/** An example says more than a regular expression, which is shown only where none is found. */
function patternAdvice(pattern: string, shape: Shape, locale: Locale): string {
  if (/^\^?mailto:/.test(pattern)) return locale.t('expectEmail')
  const example = bestText(shape.all(skos.example), locale.languages) ?? exampleOf(pattern, shape.one(sh.flags)?.value)
  if (!example) return locale.t('pattern', { value: pattern })
  const isOnlyAStart = /^\^[^$|]*$/.test(pattern) && !shape.one(skos.example)
  return locale.t(isOnlyAStart ? 'startWith' : 'patternExample', { example })
}

/** A result in plain words. The shape's own sh:message wins. */
export function describeResult(result: Result, labels: Labels, locale: Locale): string {
  const { shape, value, messages } = result
  if (result.isUnchecked) return locale.t('unchecked')
  const own = bestLiteral(messages?.length ? messages : shape.all(sh.message), locale.languages)
  if (!own?.value) return describeRule(result, labels, locale)
  const text = own.datatype.equals(rdf.HTML) ? textOfHtml(own.value) : own.value
  return text.replace(/\{[$?]value\}/g, () => (value ? labels.label(value, locale) : ''))
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' }

const textOfHtml = (html: string): string =>
  html.replace(/<[^<>]*>|&(lt|gt|amp|quot|nbsp);/g, (_, entity: string) => ENTITIES[entity] ?? '')

function describeRule({ shape, rule, value, predicate }: Result, labels: Labels, locale: Locale): string {
  const { name, parameter = shape.term } = rule
  const count = Number(parameter.value)
  const members = shape.members(parameter)
  const named = (): string => members.map(each => labels.name(each, locale)).join(', ')
  const listed = (): string => members.map(each => labels.optionLabel(each, locale)).join(', ')
  switch (name) {
    case 'minCount':
    case 'minListLength':
      return locale.t(minCountKey(count, shape), { count })
    case 'maxCount':
    case 'maxListLength':
    case 'qualifiedMaxCount':
      return locale.t(count ? 'maxCount' : 'noValues', { count })
    case 'qualifiedMinCount':
    case 'someValue':
      return locale.t('qualifiedMin', { count: count || 1 })
    case 'minLength':
    case 'maxLength':
      return locale.t(name, { count })
    case 'minInclusive':
    case 'minExclusive':
    case 'maxInclusive':
    case 'maxExclusive': {
      const isDate = isLiteral(parameter) && 'read' in datatypeOf(parameter.datatype)
      return locale.t(isDate ? DATE_BOUNDS[name] : name, { value: labels.label(parameter, locale) })
    }
    case 'datatype':
      return datatypeAdvice(members, value, locale)
    case 'nodeKind':
      return locale.t(nodeKindKey(members))
    case 'pattern':
      return patternAdvice(parameter.value, shape, locale)
    case 'in':
      return members.length > MOST_LISTED ? locale.t(name) : locale.t('inList', { value: listed() })
    case 'hasValue':
    case 'languageIn':
      return locale.t(name, { value: listed() })
    case 'not': {
      const fields = shape.path ? [] : propertiesOf(shape.shapes.shape(parameter))
      const names = fields.map(
        each => bestText(each.all(sh.name), locale.languages) ?? labels.name(namingStep(each.path!).predicate, locale),
      )
      return names.length ? locale.t('notThese', { names: locale.either(names) }) : locale.t(name)
    }
    case 'equals':
    case 'disjoint':
    case 'subsetOf':
    case 'lessThan':
    case 'lessThanOrEquals': {
      const { shapes } = shape
      const names = shapes.graph.subjects(sh.path, parameter).flatMap(each => shapes.shape(each).all(sh.name))
      return locale.t(name, { value: bestText(names, locale.languages) ?? named() })
    }
    case 'class':
    case 'uniqueValuesFor':
    case 'rootClass':
      return locale.t(name, { value: named() })
    case 'closed':
      return locale.t(name, { name: labels.name(predicate!, locale), value: labels.label(value!, locale) })
    case 'and':
    case 'memberShape':
    case 'nodeByExpression':
      return locale.t('node')
    case 'sparql':
    case 'expression':
      return locale.t('invalid')
    default:
      return locale.t(name as TextKey)
  }
}
