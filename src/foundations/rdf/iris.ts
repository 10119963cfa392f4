import { blankNode, namedNode, type BlankNode, type NamedNode } from './terms.js'

export type Prefixes = Readonly<Record<string, string>>

// eslint-disable-next-line no-control-regex -- Turtle forbids control characters in an IRI
const FORBIDDEN_IN_IRI = /[\u0000- <>"{}|^`\\]/g
const SCHEME = /^[a-z][a-z0-9+.-]*:/i
const COMMON_SCHEMES = /^(urn|mailto|tel|doi|geo|tag|did|ark|info|data):|^[a-z][a-z0-9+.-]*:\/\//i

export const isAbsoluteIri = (text: string): boolean => SCHEME.test(text) && text.search(FORBIDDEN_IN_IRI) < 0

/** Percent-encodes only what Turtle and SPARQL forbid between angle brackets. */
export function encodeForbidden(text: string): string {
  return text.replace(FORBIDDEN_IN_IRI, char => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`)
}

/** The IRI that a CURIE stands for, or undefined where its prefix is unknown. */
export function expandCurie(curie: string, prefixes: Prefixes): string | undefined {
  const colon = curie.indexOf(':')
  const prefix = curie.slice(0, colon)
  if (colon < 0 || curie.startsWith('//', colon + 1) || !Object.hasOwn(prefixes, prefix)) return undefined
  return prefixes[prefix] + curie.slice(colon + 1)
}

/** Reads what a person typed or pasted: an IRI, with or without angle brackets, or a CURIE. */
export function readIri(text: string, prefixes: Prefixes): NamedNode | undefined {
  const trimmed = text.trim()
  const bracketed = /^<(.*)>$/.exec(trimmed)?.[1].trim()
  const iri = bracketed ?? expandCurie(trimmed, prefixes) ?? (COMMON_SCHEMES.test(trimmed) ? trimmed : '')
  return isAbsoluteIri(iri) ? namedNode(iri) : undefined
}

/** Reads an attribute or a config value that names a resource. Throws where it names none. */
export function resolveResource(text: string, prefixes: Prefixes): NamedNode | BlankNode {
  if (text.startsWith('_:')) return blankNode(text.slice(2))
  const iri = readIri(text, prefixes)
  if (iri) return iri
  const prefix = /^([\w.-]*):\S*$/.exec(text.trim())?.[1]
  if (prefix === undefined) throw new Error(`“${text}” is neither an IRI nor a CURIE`)
  throw new Error(
    `The prefix “${prefix}:” in “${text}” is not declared. Declare it, or write the IRI in angle brackets`,
  )
}

const SIMPLE_LOCAL_NAME = /^(\w([\w.-]*[\w-])?)?$/

/** The shortest CURIE for an IRI that needs no escapes in Turtle. */
export function shrinkIri(iri: string, prefixes: Prefixes): string | undefined {
  let best: string | undefined
  for (const prefix in prefixes) {
    const base = prefixes[prefix]
    if (!iri.startsWith(base) || (best !== undefined && prefixes[best].length >= base.length)) continue
    if (SIMPLE_LOCAL_NAME.test(iri.slice(base.length))) best = prefix
  }
  return best === undefined ? undefined : `${best}:${iri.slice(prefixes[best].length)}`
}

export function localName(iri: string): string {
  const name = iri.split(/[/#:]/).findLast(Boolean) ?? iri
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}

/** `dateOfBirth` and `date_of_birth` both give "Date of birth". */
export function readableName(iri: string): string {
  const words = localName(iri)
    .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    .replace(/[\s_-]+/g, ' ')
    .replace(/ \p{Lu}(?=\p{Ll})/gu, start => start.toLowerCase())
    .trim()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

/** The IRI if following it cannot run a script. */
export const safeLink = (iri: string): string | undefined => (/^(https?|mailto|tel|ftp):/i.test(iri) ? iri : undefined)

/** Whether an IRI was made from a UUID, and so says nothing to a reader. */
export const isRandomIri = (iri: string): boolean => /^urn:uuid:|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(iri)

export function randomUuid(): string {
  // crypto.randomUUID is missing on pages served over plain HTTP.
  const bytes = crypto.getRandomValues(new Uint8Array(16))
  bytes[6] = (bytes[6] & 0x0f) | 0x40
  bytes[8] = (bytes[8] & 0x3f) | 0x80
  const hex = Array.from(bytes, byte => byte.toString(16).padStart(2, '0')).join('')
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}
