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
  None,
}

/** The places of the entries that hold every word, best match first. Equal matches keep their order. */
export function placesOfMatches(entries: Searchable[], text: string): Int32Array {
  const words = queryWords(text)
  const phrase = words.join(' ')
  const line = `\n${phrase}\n`
  const rankOf = ({ key, others, words: described, everything }: Searchable): Rank => {
    const isStart = key.startsWith(phrase)
    if (isStart && key.length === phrase.length) return Rank.WholeLabel
    if (!isStart && !holdsAll(everything, words)) return Rank.None
    if (others.includes(line)) return Rank.WholeOtherName
    if (isStart) return Rank.StartOfLabel
    if (holdsAll(key, words)) return words.every(word => startsAWord(key, word)) ? Rank.StartsOfWords : Rank.InLabel
    if (!holdsAll(described, words)) return Rank.InIri
    return holdsAll(others, words) ? Rank.InOtherNames : Rank.InDescription
  }
  // A counting sort on typed arrays, since each keystroke does this for every entry.
  const ranks = new Uint8Array(entries.length)
  const starts = new Int32Array(Rank.None + 2)
  for (let place = 0; place < entries.length; place++) {
    ranks[place] = words.length ? rankOf(entries[place]) : Rank.WholeLabel
    starts[ranks[place] + 1]++
  }
  for (let rank = 1; rank <= Rank.None; rank++) starts[rank] += starts[rank - 1]
  const places = new Int32Array(starts[Rank.None])
  for (let place = 0; place < ranks.length; place++)
    if (ranks[place] !== Rank.None) places[starts[ranks[place]]++] = place
  return places
}

export const bestMatches = <T extends Searchable>(entries: T[], text: string): T[] =>
  Array.from(placesOfMatches(entries, text), place => entries[place])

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
