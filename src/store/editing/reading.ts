import { datatypeOf } from '../../rdf/datatypes/index.js'
import { readIri, type Prefixes } from '../../rdf/iris.js'
import { rdf, xsd } from '../../rdf/namespaces.js'
import { literal, type NamedNode, type Term } from '../../rdf/terms.js'
import type { Locale } from '../texts/locale.js'
import { expectation } from '../texts/messages.js'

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
  if (parsed.lexical === text.trim() && !parsed.alternative) return { value }
  const show = (lexical: string): string =>
    /integer|decimal/.test(type.kind) ? lexical : type.format(lexical, locale.tag)
  const words = { value: show(parsed.lexical), other: parsed.alternative && show(parsed.alternative) }
  return {
    value,
    note:
      parsed.lexical === text && !parsed.alternative
        ? undefined
        : locale.t(parsed.alternative ? 'readAmbiguous' : 'readAs', words),
  }
}

export function readResource(text: string, prefixes: Prefixes, locale: Locale): Reading {
  if (!text.trim()) return {}
  const value = readIri(
    /^\s*www\./.test(text)
      ? `https://${text.trim()}`
      : /^\s*[^\s:@/<]+@[^\s@/]+\.\w+\s*$/.test(text)
        ? `mailto:${text.trim()}`
        : text,
    prefixes,
  )
  if (!value) return { problem: locale.t('expectIri') }
  return { value, note: value.value === text.trim() ? undefined : locale.t('readAs', { value: value.value }) }
}

/** A value as an input shows it. A decimal that the locale would read as a thousand gets the locale's own mark. */
export function textOf(value: Term | undefined, locale: Locale): string {
  if (value?.termType !== 'Literal') return value?.value ?? ''
  const type = datatypeOf(value.datatype)
  const misread = type.kind === 'decimal' && type.parse(value.value, locale.tag)?.alternative === value.value
  return misread ? value.value.replace('.', ',') : value.value
}
