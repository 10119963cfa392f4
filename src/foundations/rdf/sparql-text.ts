// Pieces of SPARQL. Every term goes through `writeTerm`, so no value can alter a query.
import { foldText } from '../util/folding.js'
import { quoteText, writeTerm } from './formats/n-quads.js'
import type { Term } from './terms.js'

let variableCount = 0

/** A name that no other piece uses. */
export const freshVariable = (): string => `?_${(variableCount++).toString(36)}`

export const valuesClause = (variable: string, terms: Term[]): string =>
  `VALUES ${variable} { ${terms.map(term => writeTerm(term)).join(' ')} }`

export const unionOf = (patterns: string[]): string => patterns.map(pattern => `{ ${pattern} }`).join(' UNION ')

/** Matches a `?this` of one of the classes, or of any class where there are none. */
export function typePattern(classes: Term[]): string {
  if (classes.length === 1) return `?this a ${writeTerm(classes[0])} .`
  const type = freshVariable()
  const filter = classes.length ? `FILTER(${type} IN (${classes.map(each => writeTerm(each)).join(', ')}))` : ''
  return `?this a ${type} . ${filter}`
}

const ACCENTED = new Map([["'", '’']])
for (let code = 0xc0; code < 0x180; code++) {
  const char = String.fromCharCode(code)
  if (/^[a-z]{1,2}$/.test(foldText(char))) ACCENTED.set(foldText(char), (ACCENTED.get(foldText(char)) ?? '') + char)
}

/** A test that a text holds a folded word, in any case and with any Latin accents. */
export function holdsWord(variable: string, word: string, { atStart = false } = {}): string {
  const letter = (char: string): string => {
    if (ACCENTED.has(char)) return `[${char}${ACCENTED.get(char)}]`
    if (/[\\^$.*+?()[\]{}|-]/.test(char)) return `\\${char}`
    return char > '\x7f' && char.toUpperCase().length === 1 ? `[${char}${char.toUpperCase()}]` : char
  }
  const pattern = word.replace(/ss|ae|oe|[^]/gu, piece =>
    [...piece].length > 1 ? `(${[...piece].map(letter).join('')}|[${ACCENTED.get(piece)}])` : letter(piece),
  )
  return `REGEX(${variable}, ${quoteText((atStart ? '^' : '') + pattern)}, "i")`
}
