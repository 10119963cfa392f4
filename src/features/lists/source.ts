// A select's options where its field has lists: the store's records, the lists' entries, then what look-ups find.
import { union, type Graph } from '../../foundations/graph/graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { skos } from '../../foundations/rdf/namespaces.js'
import { distinct, isNamed, termKey } from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { Workspace } from '../../store/workspace.js'
import type { Entry } from '../search/entries.js'
import type { Criteria, Listed, OptionSource } from '../search/options.js'
import { sourceFor } from '../search/sources.js'
import { prefersText } from './choice.js'
import { codeValueFor } from './code-values.js'
import { bundledEntries, fileEntries } from './list-entries.js'
import { originNamed, type Origin } from './origins.js'

interface Read {
  entries: Entry[]
  graph?: Graph
  failure?: string
}

async function read({ store }: Workspace, origin: Origin, criteria: Criteria, locale: Locale): Promise<Read> {
  try {
    if (origin.kind === 'lookup') return { entries: [] }
    if (origin.kind === 'bundled') return { entries: await bundledEntries(origin.list, criteria, locale) }
    const graph = await origin.file.load()
    return { entries: await fileEntries(store, graph, criteria, locale), graph }
  } catch (error) {
    return { entries: [], failure: messageOf(error) }
  }
}

function joined(lists: Read[]): Omit<Listed, 'withRecords'> {
  const filled = lists.filter(({ entries }) => entries.length)
  if (filled.length < 2) return { ...(filled[0] ?? { entries: [] }), isSorted: !!filled[0]?.graph }
  const entries = new Map(filled.flatMap(list => list.entries).map(entry => [termKey(entry.value), entry]))
  const graphs = filled.flatMap(({ graph }) => graph ?? [])
  return {
    entries: [...entries.values()],
    graph: graphs.length ? graphs.reduce((all, each) => union(all, each)) : undefined,
  }
}

/** Which of the store's own records are offered beside the lists. Undefined for none. */
function recordsFor(
  { store, graph }: Workspace,
  criteria: Criteria,
  hasLookups: boolean,
): Partial<Criteria> | undefined {
  const { rule, predicate, isAskedFor } = criteria.lists!
  const { classGroups, schemes, options } = criteria
  if (prefersText(rule)) return undefined
  // Any concept at all is no answer where a hint has said which ones are.
  const isAnyConcept = classGroups.flat().every(type => type.equals(skos.Concept)) && !schemes?.length
  if (isAskedFor && !hasLookups) return rule.classes.length && !isAnyConcept ? {} : undefined
  if (!isAskedFor) return classGroups.length || schemes?.length || options ? {} : undefined
  if (!isAnyConcept || options) return {}
  const used = store.source.quietly(() => distinct(graph.objects(null, predicate).filter(isNamed)))
  return { options: used, classGroups: [] }
}

/** Where a list cannot be read, the select says so, offers the rest, and tries again with the next key. */
function listedSource(workspace: Workspace, criteria: Criteria, locale: Locale, origins: Origin[]): OptionSource {
  const { rule } = criteria.lists!
  const own: Criteria = { ...criteria, lists: undefined, query: undefined, collection: undefined, search: undefined }
  const records = recordsFor(
    workspace,
    criteria,
    origins.some(origin => origin.kind === 'lookup'),
  )
  const create = async (): Promise<{ source: OptionSource; notice: string }> => {
    const lists = await Promise.all(origins.map(origin => read(workspace, origin, criteria, locale)))
    // Where the shapes list the values, the lists only give them their names.
    const offered = rule.options ? own : { ...own, ...records, listed: { ...joined(lists), withRecords: !!records } }
    return {
      source: sourceFor(workspace, offered, locale),
      notice: lists.flatMap(list => list.failure ?? []).join(' '),
    }
  }
  let created: ReturnType<typeof create> | undefined
  return async query => {
    created ??= create()
    const { source, notice } = await created
    if (notice) created = undefined
    return { ...(await source(query)), notice }
  }
}

export async function listSource(workspace: Workspace, criteria: Criteria, locale: Locale): Promise<OptionSource> {
  const { store } = workspace
  const { names, rule } = criteria.lists!
  const origins = names.flatMap(name => originNamed(store, name) ?? [])
  const source = listedSource(workspace, criteria, locale, origins)
  const lookups = origins.flatMap(origin => (origin.kind === 'lookup' ? origin.name : []))
  if (!lookups.length || rule.options) return source
  const { withLookups } = await import('./lookup-options.js')
  return withLookups(source, store, lookups, locale, codeValueFor(rule, criteria.accepts, locale))
}
