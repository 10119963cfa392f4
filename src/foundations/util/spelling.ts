import { closest, distance } from 'fastest-levenshtein'

/** The known word that a misspelt one most likely meant, if any is close. */
export function nearestWord(word: string, known: readonly string[]): string | undefined {
  const lower = known.map(each => each.toLowerCase())
  const nearest = known.length ? closest(word.toLowerCase(), lower) : ''
  const isClose = distance(word.toLowerCase(), nearest) <= Math.max(2, word.length / 3)
  return isClose ? known[lower.indexOf(nearest)] : undefined
}
