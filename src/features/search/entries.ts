// A resource with the texts that a select shows of it, and those that it is found by.
import type { Graph } from '../../foundations/graph/graph.js'
import { readingWholeSubjects } from '../../foundations/graph/whole-subjects.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { formatLiteral } from '../../foundations/rdf/datatypes/index.js'
import { skos } from '../../foundations/rdf/namespaces.js'
import { isLiteral, isNamed, termKey, type Term } from '../../foundations/rdf/terms.js'
import { compareText } from '../../foundations/util/collections.js'
import type { Store } from '../../store/store.js'
import { searchable, type Searchable } from './matching.js'
import type { Criteria } from './options.js'

export interface Entry extends Searchable {
  value: Term
  label: string
  description?: string
  /** Those that may be shown. */
  otherNames?: string[]
  /** Set where no template found a label. */
  isUnlabelled?: boolean
  /** The other nodes that its texts were made from. */
  sources?: string[]
}

export const OTHER_NAMES = [skos.prefLabel, skos.altLabel, skos.notation, skos.hiddenLabel]
const OTHER_NAME_IRIS = new Set(OTHER_NAMES.map(each => each.value))

// A collator sorts "Item 2" before "Item 10", but takes seconds for very long lists.
export const LONGEST_COLLATED_LIST = 10_000

/** A list shows these of a record that no template names. */
export const firstValuesOf = (graph: Graph, record: Term, { tag }: Locale): string =>
  graph
    .objects(record, null)
    .filter(isLiteral)
    .slice(0, 3)
    .map(each => formatLiteral(each, tag))
    .join(' · ')

export function entryFor(
  store: Store,
  whole: Graph,
  value: Term,
  locale: Locale,
  { labelOf, options }: Pick<Criteria, 'labelOf' | 'options'> = {},
): Entry {
  const { labels } = store
  if (isLiteral(value)) {
    const label = labelOf?.(value) ?? value.value
    return { value, label, ...searchable(label) }
  }
  let sources: string[] | undefined
  const graph = readingWholeSubjects(whole, node => {
    if (node === value) return
    sources ??= []
    sources.push(termKey(node))
  })
  const own = labelOf?.(value) ?? labels.compute(graph, value, 'label', locale.languages)
  const label = own ?? labels.standIn(graph, value, locale, !!options)
  const description = labels.compute(graph, value, 'description', locale.languages)
  const named = graph
    .quads(value)
    .filter(each => OTHER_NAME_IRIS.has(each.predicate.value) && each.object.value !== own)
  const all = named.map(each => each.object.value)
  const shown = named.filter(each => !each.predicate.equals(skos.hiddenLabel)).map(each => each.object.value)
  const shownText = description ?? (own ? '' : firstValuesOf(graph, value, locale))
  const { key, others, words, everything } = searchable(label, shownText, isNamed(value) ? value.value : '', all)
  const otherNames = shown.length ? shown : undefined
  return { value, label, description, otherNames, isUnlabelled: !own, sources, key, others, words, everything }
}

export function sortByLabel(entries: Entry[], { tag }: Locale): Entry[] {
  const isLong = entries.length > LONGEST_COLLATED_LIST
  const compare = isLong ? compareText : new Intl.Collator(tag, { numeric: true }).compare
  return entries.sort((a, b) => compare(a.key, b.key))
}
