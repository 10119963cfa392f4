import { touchedQuads, type Changeset } from '../../foundations/graph/changeset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { Overlay } from '../../foundations/graph/overlay.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { rdf, rdfs, skos } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isNamed, isResource, termKey, type Term } from '../../foundations/rdf/terms.js'
import { partsArriving } from '../../foundations/util/lazy-part.js'
import { Pacer } from '../../foundations/util/pacing.js'
import { instancesOf, isInstanceOf, withSubclasses, withSuperclasses } from '../../shacl/shapes/classes.js'
import type { Store } from '../../store/store.js'
import { entryFor, sortByLabel, type Entry } from './entries.js'
import type { Criteria } from './options.js'

/** The labelled, sorted options for some criteria. It is built on first use, and then only patched. */
export class OptionIndex {
  private entries?: Promise<Entry[]>
  private touched = new Map<string, Term>()
  private latest?: { graph: Overlay; revision: number; entries: Promise<Entry[]> }
  readonly stop: () => void
  /** Whether it has been built once. */
  isBuilt = false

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
  in(graph: Overlay): Promise<Entry[]> {
    const revision = graph.revision.watch()
    if (this.latest?.graph !== graph || this.latest.revision !== revision)
      this.latest = { graph, revision, entries: this.entriesIn(graph) }
    return this.latest.entries
  }

  private async entriesIn(graph: Overlay): Promise<Entry[]> {
    const { store, touched } = this
    const inDrafts = new Map<string, Term>()
    for (let draft: Graph = graph; draft instanceof Overlay && draft !== store.graph; draft = draft.base) {
      if (altersHierarchy(draft.changes)) return this.build(graph)
      noteNodes(draft.changes, inDrafts)
    }
    this.touched = new Map()
    this.entries = this.entries?.then(entries => this.patch(entries, touched, store.graph)) ?? this.build(store.graph)
    const entries = await this.entries
    this.isBuilt = true
    return this.patch(entries, inDrafts, graph)
  }

  private async build(data: Graph): Promise<Entry[]> {
    const graph = this.withBackground(data)
    const { options, rootClasses, classGroups } = this.criteria
    const candidates = options ?? this.candidatesIn(graph, data)
    const needsCheck = classGroups.length > Number(!options && !rootClasses?.length)
    const entries: Entry[] = []
    const pacer = new Pacer()
    for (const value of candidates) {
      if (!needsCheck || this.admits(graph, value)) entries.push(this.entryFor(graph, value))
      if (entries.length % 256 === 0 && pacer.isDue) await pacer.pause()
    }
    return this.sorted(await this.withListedNames(entries, graph))
  }

  /** Asking for the name of a code starts to fetch its list, and may first have to fetch the code that knows lists. */
  private async withListedNames(entries: Entry[], graph: Graph): Promise<Entry[]> {
    const mayChange = (entry: Entry): boolean => !!(entry.isUnlabelled || entry.sources)
    let named = entries
    for (let arriving = partsArriving(); arriving && named.some(mayChange); arriving = partsArriving()) {
      await arriving
      named = named.map(entry => (mayChange(entry) ? this.entryFor(graph, entry.value) : entry))
    }
    return named
  }

  private candidatesIn(graph: Graph, data: Graph): Term[] {
    const { rootClasses, classGroups, schemes } = this.criteria
    if (rootClasses?.length) return withSubclasses(graph, rootClasses)
    if (classGroups.length) return instancesOf(graph, classGroups[0])
    if (schemes?.length) return distinct(schemes.flatMap(scheme => graph.subjects(skos.inScheme, scheme)))
    return data.subjects(rdf.type, null).filter(isNamed)
  }

  private patch(entries: Entry[], touched: Map<string, Term>, data: Graph): Entry[] | Promise<Entry[]> {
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
    const { classGroups, rootClasses = [], schemes = [] } = this.criteria
    if (rootClasses.length && !withSuperclasses(graph, [value]).some(type => includesTerm(rootClasses, type)))
      return false
    if (classGroups.length || rootClasses.length)
      return classGroups.every(classes => isInstanceOf(graph, value, classes))
    if (schemes.length) return graph.objects(value, skos.inScheme).some(scheme => includesTerm(schemes, scheme))
    return isNamed(value) && !!graph.object(value, rdf.type)
  }

  private entryFor(graph: Graph, value: Term): Entry {
    return entryFor(this.store, graph, value, this.locale, this.criteria)
  }

  private sorted(entries: Entry[]): Entry[] {
    return this.criteria.options ? entries : sortByLabel(entries, this.locale)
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
