// Binds `{{name}}` in a SPARQL text by its position, so that a value cannot alter the query.
import { bracketIri, writeTerm } from '../rdf/formats/n-quads.js'
import { encodeForbidden, type Prefixes } from '../rdf/iris.js'
import { isBlank, namedNode, type Term } from '../rdf/terms.js'
import { termOfValue, textOfValue, valuesOfVariable, type Value, type Variables } from './variables.js'

const PLACEHOLDER = /\{\{\s*([\p{L}_][\p{L}\p{N}_.-]*)\s*\}\}/gu
const HOLE = PLACEHOLDER.source.replace('(', '(?:')
const LONG_STRING = String.raw`"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''`
const SHORT_STRING = String.raw`"(?:\\[^]|[^"\\\r\n])*"|'(?:\\[^]|[^'\\\r\n])*'`
const TOKEN = new RegExp(
  [
    String.raw`(?<comment>#[^\r\n]*)`,
    `(?<string>${LONG_STRING}|${SHORT_STRING})`,
    String.raw`(?<iri><(?:${HOLE}|[^\s<>"{}|^${'`'}\\])*>)`,
    String.raw`(?<variable>[?$][\p{L}\p{N}_]+)`,
    String.raw`(?<prefix>[\p{L}][\p{L}\p{N}_.-]*)?:(?<local>(?:${HOLE}|\\.|[\p{L}\p{N}_:%-]|\.(?=[\p{L}\p{N}_]))*)`,
    String.raw`(?<word>[\p{L}\p{N}_]+)`,
    `(?<alone>${HOLE})`,
  ].join('|'),
  'gu',
)

/** How a blank node is named in a query on the local graph, which has no other way to refer to it. */
export const BLANK_NODE_IRI = 'urn:shacl-elements:blank:'

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }
const escapeText = (text: string): string => text.replace(/["'\\\n\r\t]/g, char => ESCAPES[char] ?? `\\${char}`)
const withoutComments = (query: string): string => query.replace(TOKEN, token => (token.startsWith('#') ? '' : token))

/** Whether a query has one of these upper-case keywords, as opposed to a text, name or variable that is spelt alike. */
export function usesKeyword(query: string, ...keywords: string[]): boolean {
  for (const { groups } of query.matchAll(TOKEN)) if (keywords.includes(groups?.word?.toUpperCase() ?? '')) return true
  return false
}

/** The names of the variables that a query needs. */
export const placeholdersIn = (query: string): string[] => [
  ...new Set(Array.from(withoutComments(query).matchAll(PLACEHOLDER), match => match[1])),
]

/**
 * In a string a value is its text, in an IRI its text encoded, and alone a term. Several values alone stand side by
 * side, as VALUES takes them, and with commas in IN. Prefixes that the query uses without declaring are declared from `prefixes`.
 */
export function bindQuery(query: string, variables: Variables, prefixes: Prefixes = {}): string {
  const text = withoutComments(query)
  const declared = Object.fromEntries(
    Array.from(text.matchAll(/\bprefix\s+([^\s:]*):\s*<([^>]*)>/gi), match => [match[1], match[2]]),
  )
  const undeclared = new Set<string>()
  const valuesOf = (name: string): Value[] =>
    valuesOfVariable(variables, name).map(value =>
      isBlank(value as Term) ? namedNode(BLANK_NODE_IRI + textOfValue(value)) : value,
    )
  const fill = (piece: string, encode: (text: string) => string): string =>
    piece.replace(PLACEHOLDER, (_, name) => encode(valuesOf(name).map(textOfValue).join(', ')))
  const termsOf = (name: string): string[] => valuesOf(name).map(value => writeTerm(termOfValue(value)))
  const known = { ...prefixes, ...declared }
  const bound = text.replace(TOKEN, (token, ...rest) => {
    const { string, iri, prefix = '', local, alone } = rest.at(-1) as Record<string, string | undefined>
    if (string) return fill(string, escapeText)
    if (iri) return fill(iri, encodeForbidden)
    const separator = alone && /\bIN\s*\([^()]*$/i.test(text.slice(0, rest.at(-3))) ? ', ' : ' '
    if (alone) return alone.replace(PLACEHOLDER, (_, name) => ` ${termsOf(name).join(separator)} `)
    if (local === undefined) return token
    const base = Object.hasOwn(known, prefix) ? known[prefix] : undefined
    if (!local.includes('{{')) {
      if (base !== undefined && !Object.hasOwn(declared, prefix)) undeclared.add(prefix)
      return token
    }
    if (base === undefined) throw new Error(`The prefix “${prefix}:” is not declared`)
    return bracketIri(base + fill(local.replace(/\\(.)/g, '$1'), encodeForbidden))
  })
  // On the first line, so that the line numbers in errors hold.
  return Array.from(undeclared, name => `PREFIX ${name}: ${bracketIri(prefixes[name])} `).join('') + bound
}
