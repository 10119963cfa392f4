// The entries that one select offers at one revision of the graph, and their order for a typed text.
import { union, type Graph } from '../../foundations/graph/graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { compareTerms } from '../../foundations/rdf/datatypes/index.js'
import { rdfs, skos } from '../../foundations/rdf/namespaces.js'
import { termKey, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import { valuesAt } from '../../shacl/shapes/path.js'
import type { Workspace } from '../../store/workspace.js'
import type { Entry } from './entries.js'
import { placesOfMatches } from './matching.js'
import { OptionTree, type Rows } from './option-tree.js'
import type { Criteria } from './options.js'
import { isPickedCode, wantsAnyConcept } from './picked-codes.js'

export interface Found extends Rows {
  best: number
}

function inChosenOrder(entries: Entry[], { order }: Criteria, graph: Graph): Entry[] {
  const { path, descending } = order ?? {}
  if (!path) return descending ? entries.toReversed() : entries
  const keyed = entries.map(entry => ({ entry, key: valuesAt(graph, entry.value, path).sort(compareTerms)[0] }))
  return keyed.sort((a, b) => compareTerms(a.key, b.key) * (descending ? -1 : 1)).map(each => each.entry)
}

/** The store's records, then the lists' entries. Of one that both have, the store's is kept if it has a label. */
function withListed(records: Entry[], listed: Entry[] = []): Entry[] {
  if (!records.length || !listed.length) return records.length ? records : listed
  const own = new Map(records.map(entry => [termKey(entry.value), entry]))
  const merged = listed.map(entry => {
    const record = own.get(termKey(entry.value))
    own.delete(termKey(entry.value))
    return record && !record.isUnlabelled ? record : entry
  })
  return [...own.values(), ...merged]
}

export class Offer {
  /** The data, the shapes and the lists. */
  readonly knowledge: Graph
  readonly entries: Entry[]
  private readonly tree?: OptionTree
  private readonly twins: Map<string, Entry[]>

  constructor(
    { store, graph }: Workspace,
    private readonly criteria: Criteria,
    { languages }: Locale,
    records: Entry[],
    keep?: (value: Term) => boolean,
  ) {
    const { filter, accepts, listed, options, order, rootClasses } = criteria
    const own = union(graph, store.definitions.shapes.background)
    const isForAnyConcept = wantsAnyConcept(criteria)
    const isStray = ({ value, isUnlabelled }: Entry): boolean =>
      isForAnyConcept && (isPickedCode(graph, value) || (!!isUnlabelled && !!store.labels.listedName(value, languages)))
    const passes = ({ value }: Entry): boolean =>
      (keep?.(value) ?? true) && (filter?.matches(own, value) ?? true) && (accepts?.(own, value) ?? true)
    const kept = records.filter(entry => passes(entry) && !isStray(entry))

    this.knowledge = listed?.graph ? union(own, listed.graph) : own
    this.entries = inChosenOrder(withListed(kept, listed?.entries), criteria, own)
    const upwards = rootClasses?.length ? rdfs.subClassOf : skos.broader
    this.tree = order ? undefined : OptionTree.of(this.entries, this.knowledge, upwards)
    // Most lists are sorted by label, so that twins stand side by side.
    const all = listed ? this.entries : records
    const isSorted = !options && (!listed || (!kept.length && !!listed.isSorted))
    const hasTwin = ({ key }: Entry, index: number): boolean =>
      key === all[index - 1]?.key || key === all[index + 1]?.key
    this.twins = groupBy(isSorted ? all.filter(hasTwin) : all, entry => entry.key)
  }

  find(text: string): Found {
    const { entries, tree, criteria } = this
    const places = placesOfMatches(entries, text)
    if (tree && !text.trim()) return { ...tree.inOrderOfScreen(places), best: 0 }
    if (tree) {
      const rows = tree.around(places)
      return { ...rows, best: Math.max(0, rows.places.indexOf(places[0])) }
    }
    // A chosen order holds while searching too.
    const isOrdered = criteria.order?.path ?? criteria.order?.descending
    return { places: isOrdered ? places.sort() : places, best: 0 }
  }

  /** Some of the entries with the same label, itself included. */
  alike({ key }: Entry): Term[] {
    return (this.twins.get(key) ?? []).slice(0, 20).map(twin => twin.value)
  }
}
