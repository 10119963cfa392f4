/** One entry of a bundled list, with its texts in the language that was asked for. */
export interface Code {
  /** The address to store, then other spellings that a shape's pattern may call for. Empty where it has none. */
  addresses: string[]
  /** What a field that takes only text stores, such as `de` or `text/csv`. */
  notation: string
  name: string
  /** The language of `name`, where it is in one. */
  language?: string
  /** What else people may search it by: its name in English and in itself, other codes, a file's extension. */
  otherNames: string[]
  /** What helps to choose it. */
  description?: string
}

/** `languages` are the user's, best first. */
export interface CodeList {
  /** Those to offer, in their order. Retired codes are left out. */
  codes(languages: readonly string[]): Code[]
  /** The code for a notation, or for an address in any of its usual spellings. It may be a retired one. */
  find(text: string, languages: readonly string[]): Code | undefined
}
