import { touchedQuads, type Changeset } from '../../foundations/graph/changeset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { Overlay } from '../../foundations/graph/overlay.js'
import { readingWholeSubjects } from '../../foundations/graph/whole-subjects.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { rdf, rdfs } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, isNamed, isResource, termKey, type Term } from '../../foundations/rdf/terms.js'
import { compareText } from '../../foundations/util/collections.js'
import { Pacer } from '../../foundations/util/pacing.js'
import { instancesOf, isInstanceOf, withSubclasses, withSuperclasses } from '../../shacl/shapes/classes.js'
import type { Store } from '../../store/store.js'
import { searchable, type Searchable } from './matching.js'
import type { Criteria } from './options.js'

export interface IndexEntry extends Searchable {
  value: Term
  label: string
  description?: string
  /** The other nodes that its texts were made from. */
  sources?: string[]
}

// A collator sorts "Item 2" before "Item 10", but takes seconds for very long lists.
const LONGEST_COLLATED_LIST = 10_000

/** The labelled, sorted options for some criteria. It is built on first use, and then only patched. */
export class OptionIndex {
  private entries?: Promise<IndexEntry[]>
  private touched = new Map<string, Term>()
  private latest?: { graph: Overlay; revision: number; entries: Promise<IndexEntry[]> }
  readonly stop: () => void

  constructor(
    private readonly store: Store,
    private readonly criteria: Criteria,
    private readonly locale: Locale,
  ) {
    this.stop = store.graph.subscribe(changes => {
      if (!changes || altersHierarchy(changes)) this.entries = undefined
      else if (this.entries) noteNodes(changes, this.touched)
    })
  }

  /** The entries as a graph on top of the store has them. */
  in(graph: Overlay): Promise<IndexEntry[]> {
    const revision = graph.revision.watch()
    if (this.latest?.graph !== graph || this.latest.revision !== revision)
      this.latest = { graph, revision, entries: this.entriesIn(graph) }
    return this.latest.entries
  }

  private async entriesIn(graph: Overlay): Promise<IndexEntry[]> {
    const { store, touched } = this
    const inDrafts = new Map<string, Term>()
    for (let draft: Graph = graph; draft instanceof Overlay && draft !== store.graph; draft = draft.base) {
      if (altersHierarchy(draft.changes)) return this.build(graph)
      noteNodes(draft.changes, inDrafts)
    }
    this.touched = new Map()
    this.entries = this.entries?.then(entries => this.patch(entries, touched, store.graph)) ?? this.build(store.graph)
    return this.patch(await this.entries, inDrafts, graph)
  }

  private async build(data: Graph): Promise<IndexEntry[]> {
    const graph = this.withBackground(data)
    const { options, rootClasses, classGroups } = this.criteria
    const candidates = options ?? this.candidatesIn(graph, data)
    const needsCheck = classGroups.length > Number(!options && !rootClasses?.length)
    const entries: IndexEntry[] = []
    const pacer = new Pacer()
    for (const value of candidates) {
      if (!needsCheck || this.admits(graph, value)) entries.push(this.entryFor(graph, value))
      if (entries.length % 256 === 0 && pacer.isDue) await pacer.pause()
    }
    return this.sorted(entries)
  }

  private candidatesIn(graph: Graph, data: Graph): Term[] {
    const { rootClasses, classGroups } = this.criteria
    if (rootClasses?.length) return withSubclasses(graph, rootClasses)
    return classGroups.length ? instancesOf(graph, classGroups[0]) : data.subjects(rdf.type, null).filter(isNamed)
  }

  private patch(entries: IndexEntry[], touched: Map<string, Term>, data: Graph): IndexEntry[] | Promise<IndexEntry[]> {
    if (!touched.size) return entries
    if (this.criteria.options) return this.build(data)
    const graph = this.withBackground(data)
    const kept = entries
      .filter(entry => !touched.has(termKey(entry.value)))
      .map(entry => (entry.sources?.some(key => touched.has(key)) ? this.entryFor(graph, entry.value) : entry))
    const fresh = [...touched.values()]
      .filter(value => this.admits(graph, value))
      .map(value => this.entryFor(graph, value))
    return this.sorted(kept.concat(fresh))
  }

  private admits(graph: Graph, value: Term): boolean {
    const { classGroups, rootClasses = [] } = this.criteria
    if (rootClasses.length && !withSuperclasses(graph, [value]).some(type => includesTerm(rootClasses, type)))
      return false
    if (!classGroups.length && !rootClasses.length) return isNamed(value) && !!graph.object(value, rdf.type)
    return classGroups.every(classes => isInstanceOf(graph, value, classes))
  }

  private entryFor(whole: Graph, value: Term): IndexEntry {
    const { locale } = this
    const { labels } = this.store
    let sources: string[] | undefined
    const graph = readingWholeSubjects(whole, node => {
      if (node === value) return
      sources ??= []
      sources.push(termKey(node))
    })
    const text = (role: 'label' | 'description'): string | undefined =>
      isLiteral(value) ? undefined : labels.compute(graph, value, role, locale.languages)
    const label =
      this.criteria.labelOf?.(value) ??
      text('label') ??
      (isLiteral(value) ? value.value : labels.standIn(graph, value, locale, !!this.criteria.options))
    const description = text('description')
    const { key, words, everything } = searchable(label, description, isNamed(value) ? value.value : '')
    return { value, label, description, sources, key, words, everything }
  }

  private sorted(entries: IndexEntry[]): IndexEntry[] {
    if (this.criteria.options) return entries
    const isLong = entries.length > LONGEST_COLLATED_LIST
    const compare = isLong ? compareText : new Intl.Collator(this.locale.tag, { numeric: true }).compare
    return entries.sort((a, b) => compare(a.key, b.key))
  }

  private withBackground(data: Graph): Graph {
    return union(data, this.store.definitions.shapes.background)
  }
}

const altersHierarchy = (changes: Changeset): boolean =>
  touchedQuads(changes).some(each => each.predicate.equals(rdfs.subClassOf))

function noteNodes(changes: Changeset, into: Map<string, Term>): void {
  for (const { subject, predicate, object } of touchedQuads(changes)) {
    into.set(termKey(subject), subject)
    if (isResource(object) && !predicate.equals(rdf.type)) into.set(termKey(object), object)
  }
}
