import type { Locale } from '../texts/locale.js'
import type { Workspace } from '../workspace.js'
import type { Criteria, OptionSource } from './options.js'

/** The source for some criteria. Its code is loaded, and its index built, only when it is first asked. */
export function sourceFor(workspace: Workspace, criteria: Criteria, locale: Locale): OptionSource {
  let source: OptionSource | undefined
  return async query => {
    const { localSource } = await import('./local-source.js')
    return (source ??= localSource(workspace, criteria, locale))(query)
  }
}
