import { cached } from '../../foundations/util/collections.js'
import { addressKey, inBothSchemes, keyWithin } from './address-key.js'
import type { Code, CodeList } from './code-list.js'
import { type Names, sourceName } from './names.js'

/** A line of a file in `data/`. */
export interface Entry {
  code: string
  /** What `Intl` knows a language or a country by. */
  tag?: string
  names?: Names
  otherNames?: string[]
  /** Addresses outside the list's namespace that mean the same. */
  addresses?: string[]
  retired?: boolean
}

/** What a list may say for itself. By default, it is what the entry says. */
export interface Rules {
  /** An address is one of these and a code. The first is the one to store. */
  namespaces: string[]
  /** Parts that replace those of the entry. Other names are added to its own. */
  describe?(entry: Entry, languages: readonly string[]): Partial<Code>
  /** Other codes that `find` takes for the entry. */
  aliases?(entry: Entry): string[]
  /** The same text for all spellings of an address. */
  keyOf?(address: string): string | undefined
  /** Offer by name, and not in the order of the entries. */
  sorted?: boolean
}

/** Where two entries have the same key, the earlier one keeps it. */
function indexBy(entries: Entry[], keysOf: (entry: Entry) => (string | undefined)[]): Map<string, Entry> {
  const index = new Map<string, Entry>()
  for (const entry of entries) {
    for (const key of keysOf(entry)) if (key && !index.has(key)) index.set(key, entry)
  }
  return index
}

/** A page that licences share stands for the current one with the fewest conditions in its code. */
const byPlainness = (a: Entry, b: Entry): number =>
  Number(a.retired ?? false) - Number(b.retired ?? false) || a.code.length - b.code.length

function byName(language: string | undefined): (a: Code, b: Code) => number {
  const { compare } = new Intl.Collator(language)
  return (a, b) => compare(a.name, b.name)
}

/** A code list made of the entries of a data file. */
export class Table implements CodeList {
  private readonly offered = new Map<string, Code[]>()
  private readonly byCode: Map<string, Entry>
  private readonly byAlias: Map<string, Entry>
  private readonly byAddress: Map<string, Entry>
  private readonly keyOf: (address: string) => string | undefined

  constructor(
    private readonly entries: Entry[],
    private readonly rules: Rules,
  ) {
    const plainestFirst = entries.toSorted(byPlainness)
    this.keyOf = rules.keyOf ?? addressKey
    this.byCode = indexBy(entries, entry => [entry.code.toLowerCase()])
    this.byAlias = indexBy(plainestFirst, entry => rules.aliases?.(entry).map(each => each.toLowerCase()) ?? [])
    this.byAddress = indexBy(plainestFirst, entry => entry.addresses?.map(this.keyOf) ?? [])
  }

  codes(languages: readonly string[]): Code[] {
    return cached(this.offered, languages.join(), () => {
      const codes = this.entries.filter(entry => !entry.retired).map(entry => this.codeOf(entry, languages))
      // A name's language is one that `Intl` takes, which the user's need not be.
      return this.rules.sorted ? codes.sort(byName(codes[0].language)) : codes
    })
  }

  find(text: string, languages: readonly string[]): Code | undefined {
    const entry = this.entryFor(text.trim())
    return entry && this.codeOf(entry, languages)
  }

  /** As `find`, without making the texts. */
  entryFor(text: string): Entry | undefined {
    const key = this.keyOf(text)
    if (!key) return this.byCode.get(text.toLowerCase()) ?? this.byAlias.get(text.toLowerCase())
    const code = keyWithin(this.rules.namespaces, key)
    return code ? this.byCode.get(code) : this.byAddress.get(key)
  }

  private codeOf(entry: Entry, languages: readonly string[]): Code {
    const { otherNames = [], ...described } = this.rules.describe?.(entry, languages) ?? {}
    const code = {
      addresses: this.rules.namespaces.flatMap(namespace => inBothSchemes(namespace + entry.code)),
      notation: entry.code,
      name: entry.code,
      ...sourceName(entry.names, languages),
      ...described,
    }
    const others = new Set([entry.names?.en ?? [], otherNames, entry.otherNames ?? []].flat())
    others.delete(code.name)
    return { ...code, otherNames: [...others] }
  }
}

export const euNamespace = (table: string): string => `http://publications.europa.eu/resource/authority/${table}/`
