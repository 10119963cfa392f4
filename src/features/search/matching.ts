import { foldText } from '../../foundations/util/folding.js'

export interface Searchable {
  /** The folded label. */
  key: string
  /** Its other names and its codes, folded, each between two line breaks. */
  others: string
  /** The folded label, other names and description. */
  words: string
  /** All of these and the IRI. */
  everything: string
}

export function searchable(label: string, description = '', iri = '', otherNames: string[] = []): Searchable {
  const key = foldText(label)
  const others = otherNames.length ? foldText(`\n${otherNames.join('\n')}\n`) : ''
  const everything = foldText(`${label}${others}\n${description}\n${iri}`)
  const words = description || others ? everything.slice(0, everything.lastIndexOf('\n')) : key
  return { key, others, words, everything }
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

function holdsAll(text: string, words: string[]): boolean {
  for (const word of words) if (!text.includes(word)) return false
  return true
}

enum Rank {
  WholeLabel,
  WholeOtherName,
  StartOfLabel,
  StartsOfWords,
  InLabel,
  InOtherNames,
  InDescription,
  InIri,
}

/** The entries that hold every word, best match first. Equal matches keep their order. */
export function bestMatches<T extends Searchable>(entries: T[], text: string): T[] {
  const words = queryWords(text)
  if (!words.length) return entries
  const phrase = words.join(' ')
  const line = `\n${phrase}\n`
  const rankOf = ({ key, others, words: described }: T): Rank => {
    if (key === phrase) return Rank.WholeLabel
    if (others.includes(line)) return Rank.WholeOtherName
    if (key.startsWith(phrase)) return Rank.StartOfLabel
    if (holdsAll(key, words)) return words.every(word => startsAWord(key, word)) ? Rank.StartsOfWords : Rank.InLabel
    if (holdsAll(others, words)) return Rank.InOtherNames
    return holdsAll(described, words) ? Rank.InDescription : Rank.InIri
  }
  const ranks = Array.from({ length: Rank.InIri + 1 }, (): T[] => [])
  for (const entry of entries) if (holdsAll(entry.everything, words)) ranks[rankOf(entry)].push(entry)
  return ([] as T[]).concat(...ranks)
}

/** The other name by which a text found an entry, where its label does not show why. */
export function matchedName(key: string, otherNames: string[], text: string): string | undefined {
  const words = queryWords(text)
  const exact = otherNames.find(name => foldText(name) === words.join(' '))
  if (holdsAll(key, words)) return key.startsWith(words.join(' ')) ? undefined : exact
  return exact ?? otherNames.find(name => words.some(word => !key.includes(word) && foldText(name).includes(word)))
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
