import { encodeForbidden } from '../iris.js'
import { xsd } from '../namespaces.js'
import type { Quad, Term } from '../terms.js'

/** JSON's string escapes are a subset of those of Turtle and SPARQL. */
export const quoteText = (text: string): string => JSON.stringify(text)

export const bracketIri = (iri: string): string => `<${encodeForbidden(iri)}>`

/** What a label cannot hold, and each underscore that would look like the start of an escape. */
const NEEDS_ESCAPE = /\W|_(?=[\da-f]+[_\W])/g

const blankLabel = (label: string): string =>
  label.replace(NEEDS_ESCAPE, char => `_${char.charCodeAt(0).toString(16)}_`)

/** A term as Turtle and SPARQL write it. No content of the term can end it early. */
export function writeTerm(term: Term, writeIri: (iri: string) => string = bracketIri): string {
  switch (term.termType) {
    case 'NamedNode':
      return writeIri(term.value)
    case 'BlankNode':
      return `_:${blankLabel(term.value)}`
    case 'Literal': {
      const text = quoteText(term.value)
      if (term.language) return `${text}@${term.language.replace(/[^a-z0-9-]/gi, '')}${directionSuffix(term.direction)}`
      return term.datatype.equals(xsd.string) ? text : `${text}^^${writeIri(term.datatype.value)}`
    }
    case 'Quad':
      return `<<( ${[term.subject, term.predicate, term.object].map(each => writeTerm(each, writeIri)).join(' ')} )>>`
    case 'Variable':
      return `?${blankLabel(term.value)}`
    default:
      return ''
  }
}

const directionSuffix = (direction: unknown): string =>
  direction === 'ltr' || direction === 'rtl' ? `--${direction}` : ''

export const writeTriple = ({ subject, predicate, object }: Quad): string =>
  `${writeTerm(subject)} ${writeTerm(predicate)} ${writeTerm(object)}`

export function writeNQuads(quads: Quad[]): string {
  return quads.map(each => `${writeTriple(each)} ${each.graph.value ? `${writeTerm(each.graph)} ` : ''}.\n`).join('')
}
