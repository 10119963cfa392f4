// Emails, phone numbers and web addresses, between how people write them and their IRIs.
import { asciiDigits } from '../../foundations/rdf/datatypes/datatype.js'
import { encodeForbidden } from '../../foundations/rdf/iris.js'

const EMAIL = /^[^\s@<>,;:]+@[^\s@<>,;:/]+\.[^\s@<>,;:/.]+$/
const WEB_ADDRESS = /^(?:[\p{L}\p{N}][\p{L}\p{N}-]*\.)+\p{L}{2,}(?::\d+)?(?:[/?#]\S*)?$/u
const DOI = /^10\.\d{4,}\/\S+$/

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The bare address, also from "mailto:…" or from "A Name <…>" as mail programs copy it. */
export function emailIn(text: string): string | undefined {
  const address = (/<([^<>]*)>\s*$/.exec(text)?.[1] ?? text).trim()
  const bare = /^mailto:/i.test(address) ? decoded(address.slice('mailto:'.length)).trim() : address
  return EMAIL.test(bare) && !/\?.*=/.test(bare) ? bare : undefined
}

export const emailIri = (email: string): string =>
  `mailto:${encodeForbidden(email.replace(/[%?#]/g, encodeURIComponent))}`

/** A tel: IRI has no spaces. The "(0)" that is dialled only within a country goes from an international number. */
export function phoneIri(text: string): string | undefined {
  const typed = asciiDigits(text)
    .replace(/^tel:\s*/i, '')
    .replace(/^\s*\(\+/, '+')
  const [, number, extension] = /^(\+?[\d\s()./-]+?)(?:\s*(?:;ext=|ext\.?|x)\s*(\d+))?$/i.exec(typed) ?? []
  if (!number || number.replace(/\D/g, '').length < 3) return undefined
  const dialled = number.startsWith('+') ? number.replace(/\(0\)/, ' ') : number
  const digits = dialled.replace(/[\s()/-]+/g, '-').replace(/^(\+?)-|-$/g, '$1')
  return `tel:${digits}${extension ? `;ext=${extension}` : ''}`
}

/** Gives a web address, a DOI or an email the start that people leave out. Any other text is only trimmed. */
export function completeAddress(text: string): string {
  const typed = text.trim()
  if (WEB_ADDRESS.test(typed)) return `https://${typed}`
  if (DOI.test(typed)) return `https://doi.org/${encodeForbidden(typed)}`
  return EMAIL.test(typed) && !typed.includes('/') ? emailIri(typed) : typed
}

/** An email or a phone number without its scheme, where typing that again would give the same address. */
export function withoutScheme(iri: string): string {
  const email = iri.startsWith('mailto:') && emailIn(iri)
  if (email) return email
  return iri.startsWith('tel:') && phoneIri(iri) ? iri.slice('tel:'.length) : iri
}
