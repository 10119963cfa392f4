// Patterns that match the records with some words: by scanning their texts, or by a full-text index.
import { quoteText } from '../../../foundations/rdf/formats/n-quads.js'
import { freshVariable, holdsWord, typePattern, unionOf } from '../../../foundations/rdf/sparql-text.js'
import { maxBy } from '../../../foundations/util/collections.js'
import { foldText } from '../../../foundations/util/folding.js'
import type { InstanceQuery } from '../../../store/backend.js'
import { queryWords } from '../../search/matching.js'
import type { Endpoint } from './endpoint.js'
import { indexWords, SYNTAXES, type IndexName } from './full-text.js'
import { anyPath, isPlain, labelPathsOf, sampleOf, scannedPath } from './text-patterns.js'

const MOST_WORDS = 6
const SAMPLED_RECORDS = 5000
/** Testing other words on more records than these takes longer than a scan. */
const MOST_HITS_OF_A_RARE_WORD = 500

/** Patterns that bind `?text` to what a list shows besides the values of the templates' paths. */
function furtherTexts(query: InstanceQuery): { test: string; pattern: string }[] {
  // A link in a template shows the label of what it leads to.
  const link = `${anyPath(query.textPaths, '?linked')} FILTER(!isLiteral(?linked))`
  // A record without a label is shown with its first values.
  const unlabelled = `FILTER NOT EXISTS ${anyPath(labelPathsOf(query), '?label')}`
  return [
    { test: link, pattern: `${link} ?linked ?any ?text .` },
    { test: `${typePattern(query.withSubclasses)} ${unlabelled}`, pattern: `${unlabelled} ?this ?any ?text .` },
  ]
}

/** Each takes as long as the scan itself, so it is used only where a sample of the records needs it. */
async function neededTexts(endpoint: Endpoint, query: InstanceQuery): Promise<string[]> {
  const some = sampleOf(endpoint, query.withSubclasses, SAMPLED_RECORDS)
  const needed = furtherTexts(query).map(async ({ test, pattern }) => {
    const { rows } = await endpoint.select(
      `SELECT ?this { ${some} ${endpoint.scopedForLookup(test)} } LIMIT 1`,
      query.signal,
    )
    return rows.length ? [pattern] : []
  })
  return (await Promise.all(needed)).flat()
}

/** The word must be in a text that a list shows of the record, or in its IRI. */
function scanFor(word: string, { withSubclasses, textPaths }: InstanceQuery, further: string[] = []): string {
  const typed = typePattern(withSubclasses)
  // Only numbers and dates need STR, and after it Virtuoso no longer matches accented letters.
  const value = /\p{L}/u.test(word) ? '?text' : 'STR(?text)'
  const holds = `FILTER(isLiteral(?text) && ${holdsWord(value, word)})`
  return unionOf([
    `${typed} ${scannedPath(textPaths, '?text')} ${holds}`,
    `${typed} FILTER(CONTAINS(LCASE(STR(?this)), ${quoteText(word)}))`,
    ...further.map(pattern => `SELECT DISTINCT ?this { ${typed} ${pattern} ${holds} }`),
  ])
}

/** One pattern for each word. */
export async function scanningFor(endpoint: Endpoint, query: InstanceQuery): Promise<string[]> {
  const words = queryWords(query.text).slice(0, MOST_WORDS)
  const further = words.length ? await neededTexts(endpoint, query) : []
  return words.map(word => scanFor(word, query, further))
}

/** A number is likely to be rarer than a word, and a long word than a short one. */
const rarity = (word: string): number => word.length + (/\d/.test(word) ? 100 : 0)

/** Finds the records for one word, and tests the others on those. */
export class TextIndex {
  private readonly isRare = new Map<string, boolean>()

  constructor(
    private readonly endpoint: Endpoint,
    readonly name: IndexName,
  ) {}

  /** Undefined where no word is long enough for the index. */
  async patternFor(query: InstanceQuery): Promise<string | undefined> {
    const words = indexWords(query.text).slice(0, MOST_WORDS)
    const isLong = (word: string): boolean => word.length >= SYNTAXES[this.name].shortest
    const long = words.filter(isLong).sort((a, b) => rarity(b) - rarity(a))
    if (!long.length || !query.textPaths.some(isPlain)) return undefined
    const rare = words.length > 1 ? await this.firstRare(long, query) : long[0]
    const short = words.filter(word => !isLong(word))
    const leading = rare ?? maxBy(short, rarity) ?? long[0]
    const tests = words
      .filter(word => word !== leading)
      .map(word => {
        const other = freshVariable()
        return `FILTER EXISTS { ${anyPath(query.textPaths, other)} FILTER(${holdsWord(other, foldText(word))}) }`
      })
    const found = isLong(leading) ? this.asking(leading, query) : `{ ${scanFor(foldText(leading), query)} }`
    return [found, ...tests].join(' ')
  }

  private asking(word: string, { withSubclasses, textPaths }: InstanceQuery): string {
    const predicates = textPaths.filter(isPlain)
    const hits = SYNTAXES[this.name].pattern(word, variable => anyPath(predicates, variable), predicates)
    return `${hits} ${typePattern(withSubclasses)}`
  }

  /** The answer is kept, since a word stays the same while the next one is typed. */
  private async firstRare(words: string[], query: InstanceQuery): Promise<string | undefined> {
    const { endpoint, isRare } = this
    for (const word of words) {
      const key = [word, ...query.withSubclasses.map(each => each.value)].join(' ')
      if (!isRare.has(key)) {
        const hits = `SELECT DISTINCT ?this { ${endpoint.scoped(this.asking(word, query))} }`
        const { rows } = await endpoint.select(`${hits} LIMIT 1 OFFSET ${MOST_HITS_OF_A_RARE_WORD}`, query.signal)
        isRare.set(key, !rows.length)
      }
      if (isRare.get(key)) return word
    }
    return undefined
  }
}
