import type { Graph } from '../../foundations/graph/graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import type { Term } from '../../foundations/rdf/terms.js'
import type { Path } from '../../shacl/shapes/path.js'
import type { Workspace } from '../../store/workspace.js'
import type { FieldLists } from '../editing/field-lists.js'
import type { Acceptance } from './acceptance.js'
import type { Entry } from './entries.js'

/**
 * One choice in a select.
 *
 * @example
 * const option: Option = { value: store.term('ex:ada'), label: 'Ada Lovelace', description: 'Mathematician' }
 */
export interface Option {
  /** What picking it stores. */
  value: Term
  /** Its first line. */
  label: string
  /** The line below the label. */
  description?: string
  /** A further line. */
  note?: string
  /** Tells it from other options with the same label. */
  detail?: string
  /** Its level in a tree, from 0. */
  depth?: number
  /** @internal It is no match, and only shows where one stands in the tree. */
  isContext?: boolean
  /** @internal */
  onPick?(): void
}

/**
 * What a select asks its source for.
 *
 * @example
 * const query: OptionQuery = { text: 'ada', offset: 0, limit: 50, signal: AbortSignal.timeout(5000) }
 */
export interface OptionQuery {
  /** What the user has typed. It is empty when the list opens. */
  text: string
  /** How many options to skip. */
  offset: number
  /** How many to give at most. */
  limit: number
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal
}

/** @internal */
export interface Count {
  total: number
  /** Says that there are more than can be listed. */
  remark?: string
  /** The first page as it has turned out to be. */
  firstOptions?: Option[]
}

/**
 * A source's answer.
 *
 * @example
 * const page: OptionPage = { options: [{ value: store.term('ex:ada'), label: 'Ada Lovelace' }], total: 1 }
 */
export interface OptionPage {
  /** Those from the query's offset on. */
  options: Option[]
  /** Without it, more is asked for until a page comes back short. */
  total?: number
  /** @internal The place of the best match, where that is not the first. */
  best?: number
  /** @internal What to say where there are no options. */
  advice?: string
  /** @internal In place of `total`, where that takes longer. */
  count?(): Promise<Count>
  /** @internal What to say below the options. */
  remark?: string
  /** @internal Why some options may be missing. */
  notice?: string
  /** @internal On the last page: asks a slower source, whose options follow these. */
  further?(): Promise<OptionPage>
}

/**
 * Gives a select its options, a page at a time.
 *
 * @example
 * const source: OptionSource = async ({ text, offset, limit }) => {
 *   const matches = people.filter(option => option.label.includes(text))
 *   return { options: matches.slice(offset, offset + limit), total: matches.length }
 * }
 */
export type OptionSource = (query: OptionQuery) => Promise<OptionPage>

/** The entries of code lists, which are not in the store. */
export interface Listed {
  entries: Entry[]
  /** Holds their hierarchy and their notes. */
  graph?: Graph
  /** Whether they are in the order of their labels. */
  isSorted?: boolean
  /** Whether the store's own records are offered too. */
  withRecords: boolean
}

/** Which resources a select offers. All that is given must hold. */
export interface Criteria {
  /** An instance of one class from each group. */
  classGroups: Term[][]
  /** One of these, in this order. */
  options?: Term[]
  /** One of these classes or their subclasses. */
  rootClasses?: Term[]
  /** Without classes: a concept in one of these. */
  schemes?: Term[]
  /** What else the field's shapes ask of a value. */
  accepts?: Acceptance
  /** The code lists and look-ups to offer. `listed` is what they hold, once they are read. */
  lists?: FieldLists
  listed?: Listed
  /** Set by a select, which would rather open at once than list every record of a large class. */
  isQuick?: boolean
  /** A SELECT that gives the options. */
  query?: string
  /** A Hydra collection whose members are the options. */
  collection?: Term
  /** A Hydra IRI template that leads to such a collection. */
  search?: Term
  /** The node whose field is being filled in. Queries and templates read from it. */
  focus?: Term
  /** The record that this node is a part of. */
  mainFocus?: Term
  /** Only the records that pass a search form. */
  filter?: { pattern: string; matches(graph: Graph, record: Term): boolean }
  /** Sorts by the values of a path, or by label without one. */
  order?: { path?: Path; descending?: boolean }
  /** What the shapes call one of the `options`, if anything. */
  labelOf?(option: Term): string | undefined
}

declare module '../../store/plugins.js' {
  interface PluginParts {
    /** @internal Gives a select's options where the criteria are its business. */
    optionSource?(workspace: Workspace, criteria: Criteria, locale: Locale): Promise<OptionSource> | undefined
  }
}
