// What editing needs to know of the code lists and look-ups that a field picks from.
import type { Quad, Term } from '../../foundations/rdf/terms.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import type { FieldState } from './field-state.js'
import type { Session } from './session.js'

export interface FieldLists {
  readonly rule: ValueRule
  readonly predicate: Term
  /** Bundled lists, look-ups, and the URLs of SKOS files. */
  readonly names: string[]
  /** Whether a hint has named them. */
  readonly isAskedFor: boolean
  /** The concept schemes that the shapes ask for. */
  readonly schemes: Term[]
  /** Whether the field's own shape imports concepts. */
  readonly importsConcepts: boolean
  /** Whether a value is picked, even where the shapes would let it be filled in. */
  readonly isPicked: boolean
  /** Whether the list is someone else's, so that nothing can be added to it here. */
  readonly isForeign: boolean
  /** The property under which a record from a look-up always gets its name. */
  readonly nameProperty?: Term
  /** For a value without a label of its own. Whoever asks while rendering runs again when the name arrives. */
  nameOf(value: Term, session: Session): string | undefined
  /** What the lists say of an address. */
  factsOf(value: Term, languages: readonly string[]): ListedFacts
  /** Gives a promise only where those facts have to be fetched first. It never rejects. */
  fetchFacts(value: Term, languages: readonly string[]): Promise<unknown> | undefined
}

export interface ListedFacts {
  quads: Quad[]
  name?: string
  language?: string
  isLookedUp?: boolean
}

declare module '../../store/plugins.js' {
  interface PluginParts {
    /** @internal Undefined for a field that has nothing to do with lists. */
    listsOf?(field: FieldState, rule: ValueRule): FieldLists | undefined
  }
}
