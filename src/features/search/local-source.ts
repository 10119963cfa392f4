import { union, type Graph } from '../../foundations/graph/graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { compareTerms } from '../../foundations/rdf/datatypes/index.js'
import { shrinkIri } from '../../foundations/rdf/iris.js'
import { rdf, rdfs, skos } from '../../foundations/rdf/namespaces.js'
import { isLiteral, isNamed, termKey, type Term } from '../../foundations/rdf/terms.js'
import { cached, groupBy } from '../../foundations/util/collections.js'
import { valuesAt } from '../../shacl/shapes/path.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import { bestMatches } from './matching.js'
import { OptionIndex, type IndexEntry } from './option-index.js'
import { asTree } from './option-tree.js'
import type { Criteria, Option, OptionSource } from './options.js'

const indexesByStore = new WeakMap<Store, { definitions: Definitions; indexes: Map<string, OptionIndex> }>()

/** Selects with the same criteria share one index. */
function indexFor(store: Store, criteria: Criteria, locale: Locale): OptionIndex {
  let shared = indexesByStore.get(store)
  if (shared?.definitions !== store.definitions) {
    for (const index of shared?.indexes.values() ?? []) index.stop()
    shared = { definitions: store.definitions, indexes: new Map() }
    indexesByStore.set(store, shared)
  }
  const { classGroups, options, rootClasses } = criteria
  const key = JSON.stringify([
    locale.languages,
    options?.map(each => criteria.labelOf?.(each)),
    ...[options, rootClasses, ...classGroups].map(terms => terms?.map(termKey)),
  ])
  return cached(shared.indexes, key, () => new OptionIndex(store, criteria, locale))
}

/** The entries that pass the filters, in the chosen order. */
function narrowed(
  entries: IndexEntry[],
  { filter, order }: Criteria,
  graph: Graph,
  keep?: (value: Term) => boolean,
): IndexEntry[] {
  const kept =
    keep || filter
      ? entries.filter(({ value }) => (keep?.(value) ?? true) && (filter?.matches(graph, value) ?? true))
      : entries
  const { path, descending } = order ?? {}
  if (!path) return descending ? kept.toReversed() : kept
  const keyed = kept.map(entry => ({ entry, key: valuesAt(graph, entry.value, path).sort(compareTerms)[0] }))
  return keyed.sort((a, b) => compareTerms(a.key, b.key) * (descending ? -1 : 1)).map(each => each.entry)
}

/** What tells an option from others with its label: its class if that differs, else its IRI. */
export function detailOf(value: Term, twins: Term[], { store, labels }: Workspace, locale: Locale): string | undefined {
  if (twins.length < 2) return undefined
  if (isLiteral(value)) return value.language || labels.name(value.datatype, locale)
  const typeOf = (term: Term): Term | undefined => labels.knowledge.object(term, rdf.type)
  const type = typeOf(value)
  if (type && twins.length < 20 && twins.filter(twin => type.equals(typeOf(twin))).length === 1)
    return labels.name(type, locale)
  return isNamed(value) ? (shrinkIri(value.value, store.prefixes) ?? value.value) : undefined
}

/** What is worked out once for the entries of one revision of the graph. */
interface View {
  entries: IndexEntry[]
  offered: IndexEntry[]
  revision: number
  tree?: Map<IndexEntry, number>
  twins: Map<string, IndexEntry[]>
}

/** Offers what the data, the shapes and the open drafts hold. */
export function localSource(
  workspace: Workspace,
  criteria: Criteria,
  locale: Locale,
  keep?: (value: Term) => boolean,
): OptionSource {
  const { store, graph, labels } = workspace
  let view: View | undefined
  let found: { text: string; matches: IndexEntry[] } | undefined

  // A chosen order holds while searching too.
  const matching = (entries: IndexEntry[], text: string): IndexEntry[] => {
    const matches = bestMatches(entries, text)
    if (!criteria.order?.path && !criteria.order?.descending) return matches
    const isMatch = new Set(matches)
    return entries.filter(entry => isMatch.has(entry))
  }
  return async ({ text, offset, limit, signal }) => {
    const entries = await indexFor(store, criteria, locale).in(graph)
    signal.throwIfAborted()
    const knowledge = union(graph, store.definitions.shapes.background)
    if (view?.entries !== entries || view.revision !== graph.revision.watch()) {
      const repeats = criteria.options
        ? entries
        : entries.filter(({ key }, index) => key === entries[index - 1]?.key || key === entries[index + 1]?.key)
      const offered = narrowed(entries, criteria, knowledge, keep)
      const tree = criteria.order
        ? undefined
        : asTree(offered, knowledge, criteria.rootClasses?.length ? rdfs.subClassOf : skos.broader)
      view = { entries, offered, revision: graph.revision.watch(), tree, twins: groupBy(repeats, entry => entry.key) }
      found = undefined
    }
    const tree = text.trim() ? undefined : view.tree
    if (found?.text !== text) found = { text, matches: tree ? [...tree.keys()] : matching(view.offered, text) }
    const { twins } = view
    const options = found.matches.slice(offset, offset + limit).map((entry): Option => {
      const { value, label, description, key } = entry
      const note = isLiteral(value) ? undefined : labels.compute(knowledge, value, 'note', locale.languages)
      const alike = (twins.get(key) ?? []).slice(0, 20).map(twin => twin.value)
      const detail = detailOf(value, alike, workspace, locale)
      return { value, label, description, note, detail, depth: tree?.get(entry) }
    })
    return { options, total: found.matches.length }
  }
}
