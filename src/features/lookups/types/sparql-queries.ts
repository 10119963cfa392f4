// The queries of a `sparql` look-up that has none of its own.
import { foldText } from '../../../foundations/util/folding.js'
import { bracketIri, quoteText } from '../../../foundations/rdf/formats/n-quads.js'
import { primaryLanguage } from '../../../foundations/rdf/languages.js'
import { holdsWord } from '../../../foundations/rdf/sparql-text.js'

const MAX_WORDS = 6

/** IRIs, with the preferred property first. */
export interface Terms {
  classes: string[]
  labels: string[]
  descriptions: string[]
}

export const wordsOf = (text: string): string[] =>
  foldText(text)
    .split(/[\s,;]+/)
    .filter(Boolean)
    .slice(0, MAX_WORDS)

const valuesOf = (variable: string, iris: string[]): string =>
  `VALUES ${variable} { ${iris.map(bracketIri).join(' ')} }`

/** Matches an ?address that has a ?text as one of its labels. */
function labelled({ classes, labels }: Terms): string {
  const typed = classes.length ? `${valuesOf('?class', classes)} ?address a ?class .` : ''
  return `${typed} ${valuesOf('?naming', labels)} ?address ?naming ?text . FILTER(isIRI(?address) && isLiteral(?text))`
}

/**
 * Adds a row for each ?property and ?value of the records, with the ?name of a value that is a link. It leaves out
 * other languages, of which a record may have hundreds. ?matched stands in where that leaves no label.
 */
function withDetails(records: string, { labels, descriptions }: Terms, language: string): string {
  const tags = [...new Set([primaryLanguage(language), 'en', 'mul'])]
  const isReadable = (variable: string): string =>
    [`LANG(${variable}) = ""`, ...tags.map(tag => `LANGMATCHES(LANG(${variable}), ${quoteText(tag)})`)].join(' || ')
  return `SELECT ?address ?matched ?property ?value ?name {
  { ${records} }
  OPTIONAL {
    ${valuesOf('?property', [...labels, ...descriptions])} ?address ?property ?value .
    FILTER(!isLiteral(?value) || ${isReadable('?value')})
    OPTIONAL { ?value ${labels.map(bracketIri).join('|')} ?name . FILTER(${isReadable('?name')}) }
  }
}`
}

/** Labels that start with the first word come first, and short ones before long ones. */
export function searchQuery(words: string[], terms: Terms, language: string, limit: number, offset: number): string {
  const holdsAll = words.map(word => holdsWord('STR(?text)', word)).join(' && ')
  const rank = `IF(${holdsWord('STR(?text)', words[0], { atStart: true })}, 0, 1000) + STRLEN(STR(?text))`
  const order = 'ORDER BY ?rank ?matched ?address'
  const records = `SELECT ?address (MIN(${rank}) AS ?rank) (MIN(STR(?text)) AS ?matched) {
    ${labelled(terms)} FILTER(${holdsAll})
  } GROUP BY ?address ${order} LIMIT ${limit} OFFSET ${offset}`
  return `${withDetails(records, terms, language)} ${order}`
}

export function findQuery(address: string, terms: Terms, language: string): string {
  const pattern = `${valuesOf('?address', [address])} ${labelled(terms)}`
  return withDetails(`SELECT ?address (MIN(STR(?text)) AS ?matched) { ${pattern} } GROUP BY ?address`, terms, language)
}
