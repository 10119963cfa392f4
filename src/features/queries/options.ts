import type { Locale } from '../../foundations/i18n/locale.js'
import { distinct, isResource, type Term } from '../../foundations/rdf/terms.js'
import type { Workspace } from '../../store/workspace.js'
import { bestMatches, searchable, type Searchable } from '../search/matching.js'
import type { Criteria, Option, OptionSource } from '../search/options.js'
import { optionsFor } from '../search/server-source.js'
import { fetcherOf } from '../server/plugin.js'
import { bind, runQuery } from './run.js'
import { shapeVariables } from './shape-variables.js'

const MOST_OPTIONS = 2000

/** Offers the `?resource` of a SELECT, or else its first column. */
export function querySource(workspace: Workspace, { query, focus, mainFocus }: Criteria, locale: Locale): OptionSource {
  let entries: (Option & Searchable)[] | undefined
  async function load(signal: AbortSignal): Promise<(Option & Searchable)[]> {
    const graph = focus && workspace.graph.quads(focus)[0]?.graph
    const { text } = bind(workspace, query!, shapeVariables(focus, mainFocus, graph))
    const { variables, rows } = text ? await runQuery(workspace, text, signal) : { variables: [], rows: [] }
    const column = variables.includes('resource') ? 'resource' : variables[0]
    const values = distinct(rows.flatMap((row): Term | [] => row[column] ?? []))
    // Each option's label needs its record, which a server would have to send.
    const kept = fetcherOf(workspace.store) ? values.slice(0, MOST_OPTIONS) : values
    if (kept.length < values.length)
      workspace.store.warn(`A query gives more than ${MOST_OPTIONS} options. The rest are not offered`)
    return (await optionsFor(workspace, kept, locale)).map(each => ({
      ...each,
      ...searchable(each.label, each.description, isResource(each.value) ? each.value.value : ''),
    }))
  }
  return async ({ text, offset, limit, signal }) => {
    entries ??= await load(signal)
    const matches = bestMatches(entries, text)
    return { options: matches.slice(offset, offset + limit), total: matches.length }
  }
}
