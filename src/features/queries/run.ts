import { isEmpty } from '../../foundations/graph/changeset.js'
import { Draft } from '../../foundations/graph/draft.js'
import { union } from '../../foundations/graph/graph.js'
import type { Solutions } from '../../foundations/graph/solutions.js'
import { bindQuery, placeholdersIn } from '../../foundations/templates/sparql.js'
import { valuesOfVariable, type Variables } from '../../foundations/templates/variables.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import { fetcherOf } from '../server/plugin.js'
import { DEFAULT_GRAPH } from './shape-variables.js'

export interface BoundQuery {
  /** Missing while a variable has no value. */
  text?: string
  missing: string[]
}

/** `name.all` for each published variable. A table's column of that name comes first. */
function allValuesIn({ variables, variableLists }: Store): Variables {
  const lists = variableLists.value
  return Object.fromEntries(Object.entries(variables).map(([name, first]) => [`${name}.all`, lists.get(name) ?? first]))
}

/** Binds a query to the given variables, and to those that were published to the store. Watched while rendering. */
export function bind({ store }: Workspace, query: string, own: Variables = {}, { isUpdate = false } = {}): BoundQuery {
  const variables: Variables = { shuiGraph: DEFAULT_GRAPH, ...allValuesIn(store), ...store.variables, ...own }
  // `{{FROM}}` is eccenca's place for a dataset clause. Here the store chooses the graph, which may have no name.
  const keywords = isUpdate ? 'USING' : 'FROM|GRAPH'
  const unnamed = new RegExp(`\\b(${keywords})\\s*<?\\{\\{\\s*shuiGraph\\s*\\}\\}>?`, 'gi')
  const template = query
    .replace(/\{\{\s*FROM\s*\}\}/g, '')
    .replace(unnamed, clause => (variables.shuiGraph === DEFAULT_GRAPH ? '' : clause))
  const missing = placeholdersIn(template).filter(name => !valuesOfVariable(variables, name).length)
  return { missing, text: missing.length ? undefined : bindQuery(template, variables, store.prefixes) }
}

/** Runs on the store's endpoint, or else on the local data with the shapes and the ontology. */
export async function runQuery({ store, graph }: Workspace, text: string, signal: AbortSignal): Promise<Solutions> {
  try {
    const { backend, definitions } = store
    const fetcher = fetcherOf(store)
    if (backend?.select) return await backend.select(text, signal)
    const { selectLocally } = await import('./local.js')
    const run = (): Promise<Solutions> =>
      selectLocally(store, definitions.parts.classes ? union(graph, definitions.parts.classes) : graph, text, signal)
    return await (fetcher?.complete(run) ?? run())
  } catch (cause) {
    signal.throwIfAborted()
    throw new Error(`The query failed: ${messageOf(cause)}`, { cause })
  }
}

/** Changes whenever a query's answer may have. Watched while rendering. */
export function dataRevision({ store, graph }: Workspace): number {
  return store.backend?.select ? (fetcherOf(store)?.serverRevision.watch() ?? 0) : graph.revision.watch()
}

/** Changes whenever a list of records may have. What is only fetched from a server changes none. */
export function listRevision({ store, graph }: Workspace): number {
  const fetcher = fetcherOf(store)
  return fetcher?.backend.search ? fetcher.serverRevision.watch() + graph.edits.watch() : graph.revision.watch()
}

/** Whether there are changes that a query does not see, since it runs on the server. Watched while rendering. */
export function missesChanges({ store, graph }: Workspace): boolean {
  if (!store.backend?.select) return false
  graph.revision.watch()
  const isEdited = graph instanceof Draft && graph.canUndo && !isEmpty(graph.changes)
  return isEdited || !isEmpty(store.pending)
}
