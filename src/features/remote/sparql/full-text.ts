// The full-text indexes of some servers. Only letters and digits reach one, so a user's text is never its syntax.
import { quoteText } from '../../../foundations/rdf/formats/n-quads.js'
import { freshVariable, unionOf } from '../../../foundations/rdf/sparql-text.js'
import type { Config } from '../../../store/config/config.js'
import { isAmong } from './text-patterns.js'

export type IndexName = NonNullable<Config['full_text']>

interface Syntax {
  /** The fewest letters that may stand before a wildcard. */
  shortest: number
  /** Matches a `?this` with a text that has a word that starts so. `hasText` binds a variable to its texts. */
  pattern(start: string, hasText: (variable: string) => string, predicates: string[]): string
}

const QLEVER = 'http://qlever.cs.uni-freiburg.de/builtin-functions/'
// Jena gives 10,000 hits unless it is asked for more.
const MOST_HITS = 1_000_000

/** For the indexes that find texts, and not their subjects. */
const onTexts = (shortest: number, holds: (text: string, start: string) => string): Syntax => ({
  shortest,
  pattern(start, hasText) {
    const text = freshVariable()
    return `${holds(text, start)} ${hasText(text)}`
  },
})

export const SYNTAXES: Record<IndexName, Syntax> = {
  virtuoso: {
    shortest: 4,
    pattern(start, _, predicates) {
      const [predicate, text] = [freshVariable(), freshVariable()]
      return `?this ${predicate} ${text} . ${text} <bif:contains> ${quoteText(`'${start}*'`)} . ${isAmong(predicate, predicates)}`
    },
  },
  fuseki: {
    shortest: 1,
    pattern: (start, _, predicates) =>
      `{ ${unionOf(predicates.map(each => `?this <http://jena.apache.org/text#query> (${each} ${quoteText(`${start}*`)} ${MOST_HITS}) .`))} }`,
  },
  graphdb: onTexts(1, (text, start) => `${text} <http://www.ontotext.com/fts> ${quoteText(`${start}*`)} .`),
  qlever: onTexts(4, (text, start) => {
    const record = freshVariable()
    return `${record} <${QLEVER}contains-entity> ${text} ; <${QLEVER}contains-word> ${quoteText(`${start}*`)} .`
  }),
  stardog: onTexts(
    1,
    (text, start) => `(${text} ${freshVariable()}) <tag:stardog:api:property:textMatch> ${quoteText(`${start}*`)} .`,
  ),
}

/** As an index splits a text. Accents stay, since not every index drops them. */
export const indexWords = (text: string): string[] =>
  text
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? []
