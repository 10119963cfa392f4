import type { Locale } from '../../foundations/i18n/locale.js'
import { datatypeOf } from '../../foundations/rdf/datatypes/index.js'
import { decimalMark } from '../../foundations/rdf/datatypes/numbers.js'
import { readIri, type Prefixes } from '../../foundations/rdf/iris.js'
import { rdf, xsd } from '../../foundations/rdf/namespaces.js'
import { isLiteral, literal, type NamedNode, type Term } from '../../foundations/rdf/terms.js'
import type { ValueKind } from '../../shacl/known-terms/vocabulary.js'
import { expectation } from '../../store/definitions/messages.js'
import { completeAddress, withoutScheme } from './addresses.js'
import { writeSize } from './sizes.js'

/** What typed text amounts to: a value, no value, or a reason why it cannot be one. */
export interface Reading {
  value?: Term
  /** Says how the text was understood. */
  note?: string
  problem?: string
}

export type Reader = (text: string) => Reading

export function readLiteral(text: string, datatype: Term, locale: Locale): Reading {
  if (!text.trim()) return {}
  const type = datatypeOf(datatype)
  const parsed = type.parse(text, locale.tag)
  if (!parsed) return { problem: expectation(datatype, locale) }
  const isTagged = datatype.equals(rdf.langString) || datatype.equals(rdf.dirLangString)
  const value = literal(parsed.lexical, isTagged ? xsd.string : (datatype as NamedNode))
  const { lexical, alternative } = parsed
  // A number is shown with the reader's decimal mark and without groups, so that the note has one meaning.
  const show = (each: string): string =>
    /integer|decimal/.test(type.kind) ? each.replace('.', decimalMark(locale.tag)) : type.format(each, locale.tag)
  if (alternative) return { value, note: locale.t('readAmbiguous', { value: show(lexical), other: show(alternative) }) }
  const isAsTyped = lexical === text.trim() || (type.kind === 'decimal' && show(lexical) === text.trim())
  return isAsTyped || lexical === text ? { value } : { value, note: locale.t('readAs', { value: show(lexical) }) }
}

export function readResource(text: string, prefixes: Prefixes, locale: Locale): Reading {
  if (!text.trim()) return {}
  const value = readIri(completeAddress(text), prefixes)
  if (!value) return { problem: locale.t('expectIri') }
  return { value, note: value.value === text.trim() ? undefined : locale.t('readAs', { value: value.value }) }
}

/** A value as an input for some kind of value shows it. A decimal gets the locale's own mark. */
export function textOf(value: Term | undefined, locale: Locale, kind?: ValueKind): string {
  if (!value) return ''
  const isLink = !isLiteral(value) || value.datatype.equals(xsd.anyURI)
  if (isLink) return kind === 'email' || kind === 'phone' ? withoutScheme(value.value) : value.value
  const type = datatypeOf(value.datatype)
  // The first use of `Intl` takes some 60 ms, so the mark is looked up only where it shows.
  const mark = (): string => decimalMark(locale.tag)
  if (kind === 'bytes' && type.kind !== 'text' && /^\d+$/.test(value.value)) return writeSize(value.value, mark())
  return type.kind === 'decimal' && type.isValid(value.value) ? value.value.replace('.', mark) : value.value
}
