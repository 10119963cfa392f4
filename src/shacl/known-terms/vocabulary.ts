/** What a value most likely is. A `name` is a line in a human language, a `line` is any other, such as a version. */
export type ValueKind =
  | 'name'
  | 'line'
  | 'text'
  | 'keywords'
  | 'date'
  | 'duration'
  | 'number'
  | 'boolean'
  | 'bytes'
  | 'email'
  | 'phone'
  | 'address'
  | 'code'
  | 'record'

/** The sections of a long form, in their order. */
export const SECTIONS = [
  'basics',
  'people',
  'contact',
  'access',
  'coverage',
  'history',
  'notes',
  'relations',
  'technical',
  'other',
] as const

export interface PropertyFacts {
  kind?: ValueKind
  /** For a `record` or a `code`: the classes of its values, the likeliest first. */
  classes?: string[]
  /** The name of the bundled code list that its values usually come from. */
  options?: string
  /** An email, a phone number or a web address that this vocabulary stores as text, not as a link. */
  isText?: boolean
  /** A record rarely has more than one. */
  single?: boolean
  section?: (typeof SECTIONS)[number]
  /** The place in its section, lowest first. A record's title has 0. */
  rank?: number
  /** Properties with the same word here say the same thing, such as `title`. */
  means?: string
}

export interface ClassFacts {
  /**
   * A `part` belongs to its owner, and is filled in there. A `record` stands alone, and is picked or created.
   * An `address` is only ever linked to, such as a web page.
   */
  is?: 'part' | 'record' | 'address'
  /** Its usual properties, in the order of a form. */
  fields?: string[]
  /** The class that it is a kind of. */
  kindOf?: string
}

/**
 * What is known of some properties and classes. Each is named by a CURIE with one of the `prefixes`.
 *
 * @example
 * const vocabulary = {
 *   prefixes: { lab: 'https://example.org/lab/' },
 *   properties: { 'lab:sampled': { kind: 'date', single: true } },
 *   texts: { en: { 'lab:sampled': ['Sampling date', 'The day the sample was taken.'] } },
 * }
 */
export interface Vocabulary {
  /** A vocabulary with two namespaces lists both. */
  prefixes: Record<string, string | string[]>
  /** By CURIE: each property's kind of value, and its place in a form. */
  properties?: Record<string, PropertyFacts>
  /** By CURIE: each class's usual fields. */
  classes?: Record<string, ClassFacts>
  /** By language and term: a label, and one line of help. */
  texts?: Record<string, Record<string, [label: string, help?: string]>>
}
