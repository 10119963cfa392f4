// Which way a text runs. Only a text in a language can say so, as an rdf:dirLangString.
import { rdf } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, type Literal, type Term } from '../../foundations/rdf/terms.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import type { Row } from './row.js'

export type Direction = Literal['direction']

// The first letter decides, as it does on the screen for `dir="auto"`.
const RIGHT_TO_LEFT = /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u

export const namesDatatype = (rules: ValueRule[], datatype: Term): boolean =>
  rules.some(rule => includesTerm(rule.datatypes, datatype))

export const directionIn = (value?: Term): Direction => (isLiteral(value) ? value.direction : undefined)

/** The direction that the user chose, or else the one that the value has. */
export const directionOf = ({ direction, shownValue }: Row): Direction => direction ?? directionIn(shownValue)

/** Where the shapes take no text in a language without a direction, a text gets that of its script. */
export function neededDirection(rules: ValueRule[], text: string): Direction {
  if (!namesDatatype(rules, rdf.dirLangString) || namesDatatype(rules, rdf.langString)) return undefined
  return RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr'
}
