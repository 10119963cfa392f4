import type { Locale } from '../../foundations/i18n/locale.js'
import type { Workspace } from '../../store/workspace.js'
import { fetcherOf } from '../server/plugin.js'
import { localSource } from './local-source.js'
import type { Criteria, OptionSource } from './options.js'

async function createSource(workspace: Workspace, criteria: Criteria, locale: Locale): Promise<OptionSource> {
  const { plugins } = workspace.store
  const fetcher = fetcherOf(workspace.store)
  for (const provide of plugins.parts('optionSource')) {
    const source = provide(workspace, criteria, locale)
    if (source) return source
  }
  const isAllHere = criteria.options || criteria.rootClasses?.length || criteria.listed?.withRecords === false
  if (fetcher?.backend.search && !isAllHere) {
    return (await import('./server-source.js')).serverSource(workspace, criteria, locale, fetcher)
  }
  return localSource(workspace, criteria, locale)
}

/** The source for some criteria. Its code is loaded, and its index built, only when it is first asked. */
export function sourceFor(workspace: Workspace, criteria: Criteria, locale: Locale): OptionSource {
  let source: OptionSource | undefined
  return async query => {
    source ??= await createSource(workspace, criteria, locale)
    return source(query)
  }
}
