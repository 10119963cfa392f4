// Typed text may be read in several ways. They are listed the likeliest first.
import { localZone } from '../../foundations/rdf/datatypes/calendar.js'
import { DATE_TYPES } from '../../foundations/rdf/datatypes/dates.js'
import { readIri } from '../../foundations/rdf/iris.js'
import { xsd } from '../../foundations/rdf/namespaces.js'
import {
  includesTerm,
  isLiteral,
  isNamed,
  literal,
  taggedText,
  type NamedNode,
  type Term,
} from '../../foundations/rdf/terms.js'
import type { ValueKind } from '../../shacl/known-terms/vocabulary.js'
import { isLooseDate, isPlainText, USUAL_DATATYPES } from '../../shacl/model/guess.js'
import { completeAddress, emailIn, emailIri, phoneIri } from './addresses.js'
import type { Target } from './reading-target.js'
import { readLiteral, readResource, type Reading } from './reading.js'
import { readSize } from './sizes.js'
import { directionOf, neededDirection } from './text-direction.js'
import { languageOf } from './text-language.js'

const EXPECTATIONS = { email: 'expectEmail', phone: 'expectPhone', address: 'expectIri' } as const

function asText({ row, rule, locale, isTagged }: Target, text: string): Reading {
  const tag = isTagged ? languageOf(row) : ''
  if (row.unknownLanguage) return { problem: locale.t('expectLanguageTag') }
  return { value: taggedText(text, tag, directionOf(row) || neededDirection(rule.variants, text)) }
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
    const bytes = readSize(text, locale.tag)
    if (!bytes) return [{ problem: locale.t('expectSize') }]
    const note = locale.t('readAsBytes', { value: BigInt(bytes).toLocaleString(locale.tag) })
    const { value, problem } = readLiteral(bytes, datatype, locale)
    return [{ value, problem, note: value && bytes !== text.trim() ? note : undefined }]
  }
  if (kind === 'date' && datatype.equals(xsd.gYear) && /^\s*\d{6}/.test(text)) return []
  const reading = readLiteral(text, datatype, locale)
  if (!reading.value || !datatype.equals(xsd.dateTime)) return [reading]
  const lexical = reading.value.value
  const moment = DATE_TYPES.dateTime.read(lexical)
  if (!moment || moment.zone) return [reading]
  // Some shapes demand a time zone by a pattern.
  return [reading, retyped({ ...reading, value: literal(lexical + localZone(lexical)) })]
}

/** The IRI that a text stands for. An email or a phone number has a `bare` spelling too. */
function addressIn(text: string, kind?: ValueKind): [iri: string, bare?: string] {
  const email = kind === 'email' && emailIn(text)
  if (email) return [emailIri(email), email]
  const phone = kind === 'phone' && phoneIri(text)
  return phone ? [phone, text.trim()] : [completeAddress(text)]
}

/** A new value takes the form of the one that the row has. */
function inLikeliestOrder({ rule, value }: Target, links: Reading[], uris: Reading[], texts: Reading[]): Reading[] {
  const prefersText = value ? isLiteral(value) : rule.likely.isText
  const literals = isLiteral(value) && isPlainText(value.datatype) ? [...texts, ...uris] : [...uris, ...texts]
  return prefersText ? [...literals, ...links] : [...links, ...literals]
}

/** An email, a phone number or a web address: as a link, as an xsd:anyURI, or as the text that it is. */
function asAddress(target: Target, text: string): Reading[] {
  const { row, kind, locale, datatypes, takesLink, takesText, value } = target
  const [iri, bare] = addressIn(text, kind)
  const noteOn = (read: string): string | undefined =>
    bare || read === text.trim() ? undefined : locale.t('readAs', { value: read })
  const link = takesLink && readIri(iri, row.field.session.store.prefixes)
  const links = link ? [{ value: link, note: noteOn(link.value) }] : []
  const isWhole = readIri(iri, {}) && (kind === 'address' || bare || iri === text.trim())
  if (!isWhole) return kind === 'address' ? links : []

  const note = noteOn(iri)
  const uris = includesTerm(datatypes, xsd.anyURI) ? [{ ...readLiteral(iri, xsd.anyURI, locale), note }] : []
  const spellings = [bare ?? iri, iri]
  if (value?.value.startsWith('mailto:')) spellings.reverse()
  const texts = takesText ? spellings.map(each => ({ ...asText(target, each), note })) : []
  return inLikeliestOrder(target, links, uris, texts)
}

const asWebAddress = (target: Target, text: string): Reading[] => asAddress({ ...target, kind: 'address' }, text)

const withoutUris = (readings: Reading[]): Reading[] =>
  readings.filter(({ value }) => !isLiteral(value) || !value.datatype.equals(xsd.anyURI))

/** A guess refuses nothing that the shapes accept. It only says that it was not met. */
const keptAsText = ({ locale }: Target, plain: Reading[]): Reading[] =>
  plain.map(each => ({ ...each, note: locale.t('keptAsText') }))

const isMixed = ({ rule, kind }: Target): boolean => rule.variants.length > 1 || kind === 'code' || kind === 'record'

/** For a row that is more likely to hold a literal than a link. */
function literalsFirst(target: Target, text: string, typed: Reading[], plain: Reading[], link: Reading[]): Reading[] {
  const { kind, datatypes, takesText } = target
  const isProse = kind === 'name' || kind === 'text'
  const isWebAddress = isMixed(target) && !isProse && /^\s*https?:\/\/\S+\s*$/.test(text)
  const addresses = isWebAddress ? asWebAddress(target, text) : []
  const numbers = takesText ? withoutUris(typed) : typed
  if (isProse || kind === 'line' || kind === 'keywords') return [...addresses, ...plain, ...numbers]
  if (!takesText) return [...addresses, ...numbers, ...link]
  const isGuessed = kind && USUAL_DATATYPES[kind] && datatypes.length
  return [...addresses, ...numbers, ...(isGuessed ? keptAsText(target, plain) : plain)]
}

/** For a row that expects no particular kind of address. */
function asLinkOrLiteral(target: Target, text: string, typed: Reading[], plain: Reading[]): Reading[] {
  const { row, locale, datatypes, takesText, takesLink, value } = target
  const link = takesLink ? [readResource(text, row.field.session.store.prefixes, locale)] : []
  const prefersLink = (!takesText && !datatypes.length) || (isNamed(value) && takesLink)
  if (!prefersLink) return literalsFirst(target, text, typed, plain, link)
  return isMixed(target) ? [...link, ...typed, ...plain] : link
}

export function readingsOf(target: Target, text: string): Reading[] {
  const { kind, locale, datatypes, takesText } = target
  const typed = datatypes.flatMap(datatype => asDatatype(target, text, datatype))
  const plain = takesText ? [asText(target, kind === 'keywords' ? text.trim() : text)] : []
  if (kind === 'email' || kind === 'phone' || kind === 'address') {
    const refusal = { problem: locale.t(EXPECTATIONS[kind]) }
    const others = kind === 'address' ? typed : withoutUris(typed)
    return [...asAddress(target, text), refusal, ...keptAsText(target, plain), ...others]
  }
  const takesOnlyUris = !takesText && datatypes.length === 1 && includesTerm(datatypes, xsd.anyURI)
  return takesOnlyUris ? [...asWebAddress(target, text), ...typed] : asLinkOrLiteral(target, text, typed, plain)
}
