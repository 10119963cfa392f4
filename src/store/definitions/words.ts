// Tells words for people from names for machines, and makes the one from the other.
import { localName, readableName } from '../../foundations/rdf/iris.js'
import type { Term } from '../../foundations/rdf/terms.js'

export const capitalised = (text: string): string =>
  /^\p{Ll}+([\s-]|$)/u.test(text) ? text[0].toUpperCase() + text.slice(1) : text

const CURIE = /^[a-z][\w-]*:[\w-]+$/

const letters = (text: string): string =>
  text
    .replace(/\(\S+:\)|^[a-z][\w-]*:/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
    .replace(/(?<=.)(node)?shape$/, '')

/** True of "has email" for vcard:hasEmail, and of "familyName (foaf:)". */
export const repeatsLocalName = (label: string, term: Term): boolean =>
  letters(label) === letters(localName(term.value))

/** Whether a label is spelt as in a program, such as "date_published" or "dct:title". */
export const isMachineName = (label: string, term: Term): boolean =>
  CURIE.test(label) || (/\p{Ll}{2}\p{Lu}|_|:\)/u.test(label) && repeatsLocalName(label, term))

/** True of "MediaObject" and "landingPage". Names such as "GitHub" and "iPhone" have shorter parts. */
export const isCamelCase = (label: string): boolean => /^\p{L}\p{Ll}{3,}(\p{Lu}\p{Ll}{3,})+$/u.test(label)

/** The end of an IRI in words, such as "Non public" for NON_PUBLIC. Undefined where it is a number or a hash. */
export function wordsIn(iri: string): string | undefined {
  const name = localName(iri)
  if (!/^\p{L}[\p{L}_ -]*\d{0,4}$/u.test(name)) return undefined
  // A few capitals are most likely an abbreviation.
  const isShouted = name === name.toUpperCase() && name.length > 4
  return readableName(isShouted ? name.toLowerCase() : name)
}

/** An address as people write it. */
export const shortAddress = (iri: string): string => iri.replace(/^(https?:\/\/(www\.)?|mailto:|tel:)|\/$/g, '')
