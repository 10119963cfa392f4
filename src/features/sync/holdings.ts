import { Contents } from '../../foundations/graph/blank-nodes.js'
import { isEmpty, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { withoutKnown } from '../../foundations/graph/merging.js'
import { quadsAt } from '../../foundations/graph/places.js'
import { describe } from '../../foundations/graph/records.js'
import { annotatedBy, holding, isReifying } from '../../foundations/graph/reifiers.js'
import { parseTurtleSync } from '../../foundations/rdf/formats/n3-reader.js'
import { dcterms, xsd } from '../../foundations/rdf/namespaces.js'
import {
  distinct,
  isBlank,
  isNamed,
  literal,
  mapTerms,
  quad,
  termKey,
  type Quad,
  type Term,
} from '../../foundations/rdf/terms.js'
import type { PipeConfig } from '../../store/config/config.js'
import type { Store } from '../../store/store.js'
import { claimed, claimsIn, replacing, type Claims } from './claims.js'
import { emptyPlan, type Held, type Plan } from './plan.js'
import type { StoredRecords } from './storage.js'
import { isTied, withTiedAnnotations } from './tied-annotations.js'
import { isLater, latestOf, timeOf } from './time-axis.js'

/** The descriptions in a chunk that are of one record. */
interface Duplicates {
  roots: Term[]
  term: Term
  key?: string
}

/** A time is a part of the key beside other columns, as for readings. Alone, or beside `primary`, it only says when. */
function keyColumns({ datetime, primary, ...others }: Record<string, string>, autotime: boolean): string[] {
  if (primary) return [primary]
  const columns = Object.values(others)
  return columns.length && datetime && !autotime ? [...columns, datetime] : columns
}

const rootsOf = (graph: Graph): Term[] =>
  graph.subjects(null, null).filter(node => (isNamed(node) ? !isTied(graph, node) : !holding(graph, node).length))

/** A record with the further properties of its duplicates. Records without an IRI are only its earlier versions. */
function withDuplicates(graph: Graph, record: Term, others: Term[]): Quad[] {
  const [quads, taken] = [describe(graph, [record]), [record]]
  for (const other of others.filter(each => isNamed(each) && each !== record)) {
    for (const predicate of distinct(graph.quads(other).map(each => each.predicate)))
      if (!taken.some(each => graph.object(each, predicate)))
        quads.push(...quadsAt(graph, { record: other, predicate }))
    taken.push(other)
  }
  return quads
}

/** The records that one pipe has put into the store, and how it knows them again. */
export class Holdings {
  /** By id: the IRI, or for a record without one its key or its content. */
  readonly records = new Map<string, Held>()
  readonly timeProperty?: Term
  private readonly keyProperties: Term[]
  private readonly idsByKey = new Map<string, string>()
  private readonly autotime: boolean

  constructor(
    private readonly store: Store,
    private readonly parameters: PipeConfig,
    /** Those of all the store's pipes. */
    private readonly all: Set<Holdings>,
  ) {
    all.add(this)
    const { columns = {}, autotime = false } = parameters
    const named: Record<string, string> = Object.fromEntries(Object.entries(columns))
    this.autotime = autotime
    this.timeProperty = named.datetime ? store.definitions.resolve(named.datetime) : undefined
    this.keyProperties = keyColumns(named, autotime).map(each => store.definitions.resolve(each))
  }

  /** Undefined where the record lacks a part of the key. */
  keyOf(graph: Graph, record: Term): string | undefined {
    const parts = this.keyProperties.map(property => graph.objects(record, property).map(termKey).sort())
    return parts.length && parts.every(values => values.length) ? JSON.stringify(parts) : undefined
  }

  timeOf(graph: Graph, record: Term): string | undefined {
    return this.timeProperty && latestOf(...graph.objects(record, this.timeProperty).map(timeOf))
  }

  /** Filters a chunk: what the store has already leaves no trace in the plan. Records that are `begun` and have no key are added to. */
  planUpsert(quads: Quad[], begun?: Set<string>): Plan {
    const { source } = this.store
    const incoming = new Dataset(quads)
    const plan = emptyPlan()
    const hasAnnotations = quads.some(isReifying)
    const { groups, names } = this.identify(incoming)
    for (const [id, { roots, term, key }] of groups) {
      // An offset counts records, and annotations only come along with those.
      plan.counts.fetched += roots.filter(each => !annotatedBy(incoming, each).length).length
      const root = roots.reduce((best, each) =>
        isLater(this.timeOf(incoming, best), this.timeOf(incoming, each)) ? best : each,
      )
      const tied = hasAnnotations ? withTiedAnnotations(incoming, root).slice(1) : []
      const own = [...withDuplicates(incoming, root, roots), ...describe(incoming, tied)].map(each =>
        names.size ? mapTerms(each, part => names.get(termKey(part)) ?? part) : each,
      )
      const time = this.timeOf(incoming, root)
      plan.seen.push(id)
      plan.latest = latestOf(plan.latest, time)
      const isDuplicate = isNamed(root) && !roots.some(each => each.equals(term))
      if (isDuplicate && isLater(this.records.get(id)?.time, time)) continue
      const earlier =
        begun?.has(id) && !key && term.equals(root) ? claimed(source, term, this.records.get(id)!.claims) : []
      const whole = earlier.length ? [...earlier, ...withoutKnown(new Dataset(earlier), own)] : own
      this.planRecord(plan, id, { term, key, time }, this.autotime ? this.stamped(id, term, whole) : whole)
    }
    return plan
  }

  /** Sorts a chunk's records by their ids. `names` has the first name of each one that came under another. */
  private identify(incoming: Graph): { groups: Map<string, Duplicates>; names: Map<string, Term> } {
    const contents = new Contents(incoming)
    const groups = new Map<string, Duplicates>()
    const names = new Map<string, Term>()
    const freshIds = new Map<string, string>()
    for (const root of rootsOf(incoming)) {
      const key = this.keyOf(incoming, root)
      const byKey =
        key && !this.records.has(root.value) ? (this.holderOf(key, incoming) ?? freshIds.get(key)) : undefined
      const id = byKey ?? (isBlank(root) ? `_:${key ?? contents.keyOf(root)}` : root.value)
      const group = groups.get(id)
      // A record that is known by its key keeps its first name, so that links to it hold.
      const { term } = this.records.get(id) ?? group ?? { term: root }
      if (!term.equals(root)) names.set(termKey(root), term)
      if (key) freshIds.set(key, id)
      groups.set(id, { roots: group ? [...group.roots, root] : [root], term, key })
    }
    return { groups, names }
  }

  private planRecord(plan: Plan, id: string, held: Omit<Held, 'claims'>, quads: Quad[]): void {
    const { source } = this.store
    const claims = claimsIn(quads, held.term)
    const { added, removed } = this.replacing(id, held.term, quads, claims)
    if (!added.length && !removed.length && this.records.get(id)?.claims === claims) return
    if (added.length || removed.length) plan.counts[source.describes(held.term) ? 'changed' : 'added']++
    for (const each of added) plan.changes.added.push(each)
    for (const each of removed) plan.changes.removed.push(each)
    plan.records.set(id, { ...held, claims, quads })
  }

  planDeletion(ids: string[], plan: Plan = emptyPlan()): Plan {
    for (const id of ids) {
      plan.records.set(id, undefined)
      for (const each of this.replacing(id, this.records.get(id)!.term, []).removed) plan.changes.removed.push(each)
    }
    plan.counts.deleted += ids.length
    return plan
  }

  /** Turns stored records into a plan that makes the store hold just those. */
  planRestoring(stored: StoredRecords): Plan {
    const plan = emptyPlan()
    for (const [id, text] of stored) {
      const read = new Dataset(parseTurtleSync(text!, { maxDepth: Infinity }))
      const [root] = rootsOf(read)
      const term = this.records.get(id)?.term ?? root
      const quads = read
        .quads()
        .map(each => (term.equals(root) ? each : mapTerms(each, part => (part.equals(root) ? term : part))))
      this.planRecord(plan, id, { term, key: this.keyOf(read, root), time: this.timeOf(read, root) }, quads)
    }
    const kept = new Set(stored.map(([id]) => id))
    const gone = [...this.records.keys()].filter(id => !kept.has(id))
    return this.planDeletion(gone, plan)
  }

  note({ records }: Plan): void {
    for (const [id, record] of records) {
      const oldKey = this.records.get(id)?.key
      if (oldKey && this.idsByKey.get(oldKey) === id) this.idsByKey.delete(oldKey)
      if (record) this.records.set(id, { term: record.term, time: record.time, key: record.key, claims: record.claims })
      else this.records.delete(id)
      if (record?.key) this.idsByKey.set(record.key, id)
    }
  }

  /** A key that its record gives up in this very chunk is free for another. */
  private holderOf(key: string, incoming: Graph): string | undefined {
    const id = this.idsByKey.get(key)
    const term = id === undefined ? undefined : this.records.get(id)!.term
    return term && incoming.describes(term) && this.keyOf(incoming, term) !== key ? undefined : id
  }

  private replacing(id: string, record: Term, quads: Quad[], now: Claims = claimsIn(quads, record)): Changeset {
    const others = Array.from(this.all, each => (each === this ? '' : each.records.get(record.value)?.claims)).join(' ')
    return replacing(this.store.source, record, quads, { now, before: this.records.get(id)?.claims ?? '', others })
  }

  /** A record gets the time at which it came or changed. One that is as it was keeps its old one. */
  private stamped(id: string, record: Term, quads: Quad[]): Quad[] {
    const property = this.timeProperty ?? dcterms.modified
    if (quads.some(each => each.subject.equals(record) && each.predicate.equals(property))) return quads
    const { source } = this.store
    const unchanged = [...quads, ...source.quads(record, property)]
    if (unchanged.length > quads.length && isEmpty(this.replacing(id, record, unchanged))) return unchanged
    const column = (this.parameters.columns as Record<string, string>)?.datetime
    const isCounted = /^u?int/i.test(this.parameters.dtypes?.[column] ?? '')
    const now = isCounted ? literal(String(Date.now()), xsd.integer) : literal(new Date().toISOString(), xsd.dateTime)
    return [...quads, quad(record, property, now)]
  }
}
