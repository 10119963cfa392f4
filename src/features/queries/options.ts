import type { Locale } from '../../foundations/i18n/locale.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { isLiteral, isResource, termKey } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { Workspace } from '../../store/workspace.js'
import { bestMatches, searchable, type Searchable } from '../search/matching.js'
import type { Criteria, Option, OptionSource } from '../search/options.js'
import { optionsFor } from '../search/server-source.js'
import { fetcherOf } from '../server/plugin.js'
import { bind, missesChanges, runQuery } from './run.js'
import { shapeVariables } from './shape-variables.js'

const MOST_OPTIONS = 2000

/** The `?resource` of each row, or else its first column. A `?label` and a `?description` speak over the store's. */
export async function optionsOfQuery(
  workspace: Workspace,
  text: string,
  locale: Locale,
  signal: AbortSignal,
): Promise<Option[]> {
  const { variables, rows } = await runQuery(workspace, text, signal)
  const column = variables.includes('resource') ? 'resource' : variables[0]
  const byValue = groupBy(
    rows.filter(row => row[column]),
    row => termKey(row[column]!),
  )
  const values = Array.from(byValue.values(), ([row]) => row[column]!)
  // Each option's label needs its record, which a server would have to send.
  const kept = fetcherOf(workspace.store) ? values.slice(0, MOST_OPTIONS) : values
  if (kept.length < values.length)
    workspace.store.warn(`A query gives more than ${MOST_OPTIONS} options. The rest are not offered`)
  return (await optionsFor(workspace, kept, locale)).map(option => {
    const own = byValue.get(termKey(option.value))!
    const textIn = (name: string): string | undefined =>
      name === column ? undefined : bestText(own.flatMap(row => row[name] ?? []).filter(isLiteral), locale.languages)
    const label = textIn('label')
    const description = textIn('description') ?? option.description
    return label ? { ...option, label, description, detail: undefined } : { ...option, description }
  })
}

export function querySource(workspace: Workspace, { query, focus, mainFocus }: Criteria, locale: Locale): OptionSource {
  const graph = focus && workspace.graph.quads(focus)[0]?.graph
  const { text: bound } = bind(workspace, query!, shapeVariables(focus, mainFocus, graph))
  let entries: (Option & Searchable)[] | undefined
  return async ({ text, offset, limit, signal }) => {
    if (!bound) return { options: [], total: 0, advice: focus ? undefined : locale.t('waitingForChoice') }
    entries ??= (await optionsOfQuery(workspace, bound, locale, signal)).map(each => ({
      ...each,
      ...searchable(each.label, each.description, isResource(each.value) ? each.value.value : ''),
    }))
    const matches = bestMatches(entries, text)
    return {
      options: matches.slice(offset, offset + limit),
      total: matches.length,
      remark: missesChanges(workspace) ? locale.t('withoutPending') : undefined,
    }
  }
}
