// Typed text may be read in several ways. They are listed the likeliest first, and the shapes choose among them.
import { untracked } from '@preact/signals-core'
import type { Locale } from '../../foundations/i18n/locale.js'
import { localZone } from '../../foundations/rdf/datatypes/calendar.js'
import { DATE_TYPES } from '../../foundations/rdf/datatypes/dates.js'
import { readIri } from '../../foundations/rdf/iris.js'
import { xsd } from '../../foundations/rdf/namespaces.js'
import {
  distinct,
  includesTerm,
  isLiteral,
  isNamed,
  literal,
  taggedText,
  type NamedNode,
  type Term,
} from '../../foundations/rdf/terms.js'
import { maxBy } from '../../foundations/util/collections.js'
import type { ValueKind } from '../../shacl/known-terms/vocabulary.js'
import { isLooseDate, isPlainText, kindOfDatatype, USUAL_DATATYPES } from '../../shacl/model/guess.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { compileShape } from '../../shacl/validation/rules.js'
import { completeAddress, emailIn, emailIri, phoneIri } from './addresses.js'
import { readLiteral, readResource, type Reader, type Reading } from './reading.js'
import type { Row } from './row.js'
import type { Session } from './session.js'
import { readSize } from './sizes.js'
import { languageOf, showsLanguage } from './text-language.js'

/** A datatype that reads less comes before one that would read the same text too. */
const NARROWEST_FIRST = [
  xsd.date,
  xsd.gYearMonth,
  xsd.integer,
  undefined,
  xsd.decimal,
  xsd.double,
  xsd.gYear,
  xsd.dateTime,
  xsd.dateTimeStamp,
]
const ON_ONE_VALUE = /^(datatype|nodeKind|in|not|pattern|languageIn|(min|max)(Length|Inclusive|Exclusive))$/
const BLOCKING = 1000
const EXPECTATIONS = { email: 'expectEmail', phone: 'expectPhone', address: 'expectIri' } as const

/** What a row can take, by its shapes and by the value that it has. */
interface Target {
  row: Row
  rule: ValueRule
  locale: Locale
  kind?: ValueKind
  /** Those other than plain text, in the order to try them. */
  datatypes: Term[]
  takesText: boolean
  takesLink: boolean
  isTagged: boolean
  /** The value whose form a new one takes after. */
  value?: Term
}

function narrowness(datatype: Term): number {
  if (isLooseDate(datatype)) return NARROWEST_FIRST.length
  const index = NARROWEST_FIRST.findIndex(each => datatype.equals(each))
  return index < 0 ? NARROWEST_FIRST.indexOf(undefined) : index
}

function targetOf(row: Row, rule: ValueRule, kind: ValueKind | undefined, isTagged: boolean, value?: Term): Target {
  const { field } = row
  const { variants, likely } = rule
  const stated = variants.flatMap(each => each.datatypes.slice(0, 1))
  const isOpen = variants.some(each => each.allows('Literal') && !each.datatypes.length)
  const current = isLiteral(value) ? value.datatype : undefined
  const usual = kind === likely.kind && likely.datatypes.length ? likely.datatypes : (USUAL_DATATYPES[kind!] ?? [])
  // Where the shapes name no datatype, a value keeps the one that it has, or takes a close relative.
  const relatives = current && kindOfDatatype(current) === kind ? usual : []
  const open = current ? [current, ...relatives] : usual
  const all = distinct([...stated, ...(isOpen ? open : [])])
  const isKept = (datatype: Term): boolean =>
    datatype.equals(current) && narrowness(datatype) < narrowness(xsd.dateTime)
  const order = (datatype: Term): number => (isKept(datatype) ? -1 : narrowness(datatype))
  return {
    row,
    rule,
    kind,
    isTagged,
    value,
    locale: field.session.locale,
    datatypes: all.filter(each => !isPlainText(each)).sort((a, b) => order(a) - order(b)),
    takesText: all.some(isPlainText) || (isOpen && !current),
    takesLink: variants.some(each => each.allows('NamedNode')),
  }
}

function asText({ row, locale, isTagged }: Target, text: string): Reading {
  const { shownValue: value } = row
  const tag = isTagged ? languageOf(row) : ''
  if (row.unknownLanguage) return { problem: locale.t('expectLanguageTag') }
  return { value: taggedText(text, tag, isLiteral(value) ? value.direction : undefined) }
}

function asDatatype(target: Target, text: string, datatype: Term): Reading[] {
  const { kind, locale } = target
  const retyped = (reading: Reading): Reading =>
    reading.value ? { ...reading, value: literal(reading.value.value, datatype as NamedNode) } : reading
  if (isLooseDate(datatype)) {
    const precisions = datatype.value.endsWith('/DateTime') ? [xsd.dateTime] : USUAL_DATATYPES.date!
    const dates = precisions.flatMap(each => asDatatype(target, text, each)).map(retyped)
    return [...dates, retyped({ value: literal(text), note: locale.t('keptAsText') })]
  }
  if (kind === 'bytes') {
    const size = readSize(text, locale.tag)
    if (!size) return [{ problem: locale.t('expectSize') }]
    const note = locale.t('readAsBytes', { value: BigInt(size.bytes).toLocaleString(locale.tag) })
    const { value, problem } = readLiteral(size.bytes, datatype, locale)
    return [{ value, problem, note: value && size.bytes !== text.trim() ? note : undefined }]
  }
  if (kind === 'date' && datatype.equals(xsd.gYear) && /^\s*\d{6}/.test(text)) return []
  const reading = readLiteral(text, datatype, locale)
  const moment = reading.value && datatype.equals(xsd.dateTime) && DATE_TYPES.dateTime.read(reading.value.value)
  if (!moment || moment.zone) return [reading]
  // Some shapes demand a time zone by a pattern.
  const lexical = reading.value!.value
  return [reading, retyped({ ...reading, value: literal(lexical + localZone(lexical)) })]
}

/** An email, a phone number or a web address: as a link, as an xsd:anyURI, or as the text that it is. */
function asAddress(target: Target, text: string): Reading[] {
  const { row, rule, kind, locale, datatypes, takesLink, takesText, value } = target
  const { field } = row
  const email = kind === 'email' ? emailIn(text) : undefined
  const phone = kind === 'phone' ? phoneIri(text) : undefined
  const iri = email ? emailIri(email) : (phone ?? completeAddress(text))
  const noteOn = (read: string): string | undefined =>
    email || phone || read === text.trim() ? undefined : locale.t('readAs', { value: read })
  const link = takesLink ? readIri(iri, field.session.store.prefixes) : undefined
  const isWhole = !!readIri(iri, {}) && (kind === 'address' || !!email || !!phone || iri === text.trim())

  const links = link && (isWhole || kind === 'address') ? [{ value: link, note: noteOn(link.value) }] : []
  const uris =
    isWhole && includesTerm(datatypes, xsd.anyURI)
      ? [{ ...readLiteral(iri, xsd.anyURI, locale), note: noteOn(iri) }]
      : []
  const bare = email ?? (phone ? text.trim() : iri)
  const spellings = value?.value.startsWith('mailto:') ? [iri, bare] : [bare, iri]
  const texts = isWhole && takesText ? spellings.map(each => ({ ...asText(target, each), note: noteOn(iri) })) : []
  const prefersText = value ? isLiteral(value) : rule.likely.isText
  const literals = isLiteral(value) && isPlainText(value.datatype) ? [...texts, ...uris] : [...uris, ...texts]
  return prefersText ? [...literals, ...links] : [...links, ...literals]
}

function readingsOf(target: Target, text: string): Reading[] {
  const { row, rule, kind, locale, datatypes, takesText, takesLink, value } = target
  const { field } = row
  const typed = datatypes.flatMap(datatype => asDatatype(target, text, datatype))
  const plain = takesText ? [asText(target, kind === 'keywords' ? text.trim() : text)] : []
  const expected = EXPECTATIONS[kind as keyof typeof EXPECTATIONS]
  const refusal = expected ? [{ problem: locale.t(expected) }] : []
  // A guess refuses nothing that the shapes accept. It only says that it was not met.
  const isGuessed = !!expected || !!USUAL_DATATYPES[kind!]
  const kept =
    isGuessed && (datatypes.length || expected) ? plain.map(each => ({ ...each, note: locale.t('keptAsText') })) : plain

  if (kind === 'email' || kind === 'phone' || kind === 'address') {
    const others = typed.filter(
      each => kind === 'address' || !xsd.anyURI.equals(isLiteral(each.value) ? each.value.datatype : undefined),
    )
    return [...asAddress(target, text), ...refusal, ...kept, ...others]
  }
  if (!takesText && includesTerm(datatypes, xsd.anyURI) && datatypes.length === 1)
    return [...asAddress({ ...target, kind: 'address' }, text), ...typed]

  const link = takesLink ? [readResource(text, field.session.store.prefixes, locale)] : []
  const isMixed = rule.variants.length > 1 || kind === 'code' || kind === 'record'
  if ((!takesText && !datatypes.length) || (isNamed(value) && takesLink))
    return [...link, ...(isMixed ? [...typed, ...plain] : [])]
  const isProse = kind === 'name' || kind === 'text'
  const addresses =
    isMixed && !isProse && /^\s*https?:\/\/\S+\s*$/.test(text) ? asAddress({ ...target, kind: 'address' }, text) : []
  const numbers = takesText
    ? typed.filter(each => !isLiteral(each.value) || !each.value.datatype.equals(xsd.anyURI))
    : typed
  if (isProse || kind === 'line' || kind === 'keywords') return [...addresses, ...plain, ...numbers]
  return [...addresses, ...numbers, ...kept, ...(takesText ? [] : link)]
}

/** How badly a value breaks the constraints that look at it alone. */
function faultsOf({ validator, graph, knowledge }: Session, { variants }: ValueRule, value: Term): number {
  const check = {
    focus: value,
    values: [value],
    data: graph,
    knowledge,
    deferred: () => [],
    verdict: validator.verdict.bind(validator),
  }
  const faultsUnder = ({ shapes }: ValueRule): number => {
    let faults = 0
    for (const shape of shapes) {
      const broken = compileShape(shape).rules.filter(rule => ON_ONE_VALUE.test(rule.name) && rule.test(check).length)
      faults += broken.length * (shape.blocks ? BLOCKING : 1)
    }
    return faults
  }
  return Math.min(...variants.filter(each => each.fits(value)).map(faultsUnder), BLOCKING ** 2)
}

/** A text that was only kept because it could not be read, such as a date with a typo, is no model for the next. */
function missesGuess(target: Target, value?: Term): boolean {
  if (!isLiteral(value) || !value.datatype.equals(xsd.string)) return false
  return readingsOf(target, value.value).find(each => each.value)?.note === target.locale.t('keptAsText')
}

export interface ReaderOptions {
  /** In place of the row's own, for a branch that it is about to take. */
  rule?: ValueRule
  /** In place of the kind that the row's value is likely to be. */
  kind?: ValueKind
  /** Gives the text a language, whether or not the row would show one. */
  isTagged?: boolean
  /** Reads a link, even where the shapes would take a text too. */
  isLink?: boolean
}

export function readerOf(
  row: Row,
  { rule = row.rule, kind = rule.likely.kind, isTagged, isLink }: ReaderOptions = {},
): Reader {
  const { session, model } = row.field
  const read: Reader = text => {
    if (!text.trim()) return {}
    if (model.isIdentifier || isLink) return readResource(text, session.store.prefixes, session.locale)
    const like = (value?: Term): Target => targetOf(row, rule, kind, isTagged ?? showsLanguage(row, rule), value)
    const { shownValue: value } = row
    const readings = readingsOf(like(missesGuess(like(), value) ? undefined : value), text)
    const values = readings.filter(each => each.value)
    if (values.length < 2) return values[0] ?? readings[0] ?? { problem: session.locale.t('invalid') }
    return maxBy(values, each => -faultsOf(session, rule, each.value!))!
  }
  return text => untracked(() => read(text))
}
