import type { Solution, Solutions } from '../../foundations/graph/solutions.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { compareTerms } from '../../foundations/rdf/datatypes/index.js'
import { isResource, literal, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import type { Workspace } from '../../store/workspace.js'
import { bind, runQuery } from '../queries/run.js'
import { shapeVariables } from '../queries/shape-variables.js'
import { firstValuesOf } from '../search/entries.js'
import { bestMatches, searchable } from '../search/matching.js'
import type { Criteria, OptionQuery, OptionSource } from '../search/options.js'
import { optionsFor } from '../search/server-source.js'
import { sourceFor } from '../search/sources.js'
import { fetcherOf } from '../server/plugin.js'

/** Searching and sorting by label needs every record. From a server, a longer list goes by what its query gives. */
const MOST_FETCHED_LABELS = 1000

export interface ListedRecord {
  record: Term
  label: string
  description?: string
  cells: (Term | undefined)[]
}

export interface ListPage {
  /** Those after the record's own. */
  columns: string[]
  records: ListedRecord[]
  total?: number
}

export interface ListQuery extends OptionQuery {
  /** Column 0 is the record's label. */
  order: { column: number; descending: boolean }
}

export type Listing = (query: ListQuery) => Promise<ListPage>

const firstValues = ({ graph, labels }: Workspace, record: Term, locale: Locale): string | undefined =>
  labels.text(record, 'label', locale.languages) ? undefined : firstValuesOf(graph, record, locale)

function byLabels(workspace: Workspace, criteria: Criteria, locale: Locale): Listing {
  const sources = new Map<boolean, OptionSource>()
  return async ({ order: { descending }, ...query }) => {
    const source = cached(sources, descending, () =>
      sourceFor(workspace, { ...criteria, order: { descending } }, locale),
    )
    const { options, total } = await source(query)
    // A server that cannot leave out what was deleted here still lists it.
    const kept = options.filter(
      ({ value }) => !workspace.store.source.describes(value) || workspace.graph.describes(value),
    )
    return {
      columns: [],
      total,
      records: kept.map(({ value, label, description, detail }) => ({
        record: value,
        label,
        description: description ?? detail ?? firstValues(workspace, value, locale),
        cells: [],
      })),
    }
  }
}

const columnOf = (rows: Solution[], name: string): Term[] => rows.flatMap(row => row[name] ?? [])

/** The query's first column with resources holds the records, unless one is called `?resource`. */
function byQuery(workspace: Workspace, text: string, { filter }: Criteria, locale: Locale): Listing {
  const fetcher = fetcherOf(workspace.store)
  const { store, labels } = workspace
  const { backend } = store
  let loaded: Solutions | undefined
  async function load(signal: AbortSignal): Promise<Solutions> {
    const { variables, rows } = await runQuery(workspace, text, signal)
    const own = variables.includes('resource')
      ? 'resource'
      : (variables.find(name => rows.some(row => isResource(row[name]))) ?? variables[0])
    const passing =
      filter?.pattern &&
      backend?.select &&
      (await backend.select(`SELECT DISTINCT ?this { ${backend.scoped?.(filter.pattern) ?? filter.pattern} }`, signal))
    const passed = passing && new Set(passing.rows.map(row => row.this!.value))
    const passes = (record: Term): boolean =>
      passed ? passed.has(record.value) : (filter?.matches(workspace.graph, record) ?? true)
    const kept = rows.filter(row => isResource(row[own]) && passes(row[own]))
    if (kept.length <= MOST_FETCHED_LABELS) await optionsFor(workspace, columnOf(kept, own), locale)
    return { variables: [own, ...variables.filter(name => name !== own && !/^(_|graph$)/.test(name))], rows: kept }
  }
  return async ({ text, offset, limit, signal, order: { column, descending } }) => {
    loaded ??= await load(signal)
    const { variables, rows } = loaded
    const shown = (term?: Term): Term | undefined =>
      isResource(term) && (!fetcher || rows.length <= MOST_FETCHED_LABELS) ? literal(labels.label(term, locale)) : term
    const entries = rows.map(row => {
      const [first, ...more] = variables.map(name => shown(row[name]))
      return { row, keys: [first, ...more], ...searchable(first!.value, more.map(each => each?.value).join(' ')) }
    })
    const matches = bestMatches(entries, text).toSorted(
      (a, b) => compareTerms(a.keys[column], b.keys[column]) * (descending ? -1 : 1),
    )
    const page = matches.slice(offset, offset + limit).map(each => each.row)
    const options = await optionsFor(workspace, columnOf(page, variables[0]), locale)
    const columns = variables.slice(1)
    return {
      columns,
      total: matches.length,
      records: page.map((row, index) => ({
        record: options[index].value,
        label: options[index].label,
        cells: columns.map(name => row[name]),
      })),
    }
  }
}

/** The bound shui:navigationListQuery of a class, if it has one. Watched while rendering. */
export function listQueryFor(workspace: Workspace, type: Term | undefined): string | undefined {
  const { definitions } = workspace.store
  const query = type && definitions.models.of(definitions.shapes.forClass(type)).listQuery
  return query ? bind(workspace, query, shapeVariables(type, type)).text : undefined
}

export const listingOf = (
  workspace: Workspace,
  criteria: Criteria,
  query: string | undefined,
  locale: Locale,
): Listing => (query ? byQuery(workspace, query, criteria, locale) : byLabels(workspace, criteria, locale))
