import { foldText } from '../../foundations/util/folding.js'

export interface Searchable {
  /** The folded label. */
  key: string
  /** The folded label and description. */
  words: string
  /** The folded label, description and IRI. */
  everything: string
}

export function searchable(label: string, description: string = '', iri: string = ''): Searchable {
  const key = foldText(label)
  const everything = foldText(`${label}\n${description}\n${iri}`)
  return { key, words: description ? everything.slice(0, everything.lastIndexOf('\n')) : key, everything }
}

export const queryWords = (text: string): string[] =>
  foldText(text)
    .split(/[\s,;]+/)
    .filter(Boolean)

function startsAWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const before = text.charCodeAt(at - 1)
    if (!(before >= 97 || (before >= 48 && before <= 57))) return true
  }
  return false
}

/** The entries that hold every word, best match first. Equal matches keep their order. */
export function bestMatches<T extends Searchable>(entries: T[], text: string): T[] {
  const words = queryWords(text)
  if (!words.length) return entries
  const phrase = words.join(' ')
  const holdsAll = (haystack: string): boolean => {
    for (const word of words) if (!haystack.includes(word)) return false
    return true
  }
  const ranks: T[][] = [[], [], [], [], [], []]
  for (const entry of entries) {
    const { key } = entry
    if (!holdsAll(entry.everything)) continue
    if (key.startsWith(phrase)) ranks[Number(key.length > phrase.length)].push(entry)
    else if (holdsAll(key)) ranks[words.every(word => startsAWord(key, word)) ? 2 : 3].push(entry)
    else ranks[holdsAll(entry.words) ? 4 : 5].push(entry)
  }
  return ([] as T[]).concat(...ranks)
}

/** Splits a text into runs, every second of which matches a word of the query. */
export function splitAtMatches(text: string, query: string): string[] {
  const chars = [...text]
  const folded = chars.map(foldText)
  const origins = folded.flatMap((piece, index) => Array<number>(piece.length).fill(index))
  const haystack = folded.join('')
  const matched = new Set<number>()
  for (const word of queryWords(query)) {
    for (let at = haystack.indexOf(word); at >= 0; at = haystack.indexOf(word, at + word.length)) {
      const first = origins[at]
      const end = Math.max(origins[at + word.length] ?? chars.length, first + 1)
      for (let index = first; index < end; index++) matched.add(index)
    }
  }
  const runs = ['']
  chars.forEach((char, index) => {
    if (matched.has(index) === (runs.length % 2 === 1)) runs.push('')
    runs[runs.length - 1] += char
  })
  return runs
}
