import { html, nothing } from 'lit'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { datatypeOf } from '../../src/foundations/rdf/datatypes/index.js'
import { isLiteral, isResource, type Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import { viewTerm } from './viewers/view-term.js'

export const isNumber = (term?: Term): boolean =>
  isLiteral(term) && /integer|decimal/.test(datatypeOf(term.datatype).kind)

/** A value in a table. In a cell that is itself a button, it must hold no link. */
export function termCell(
  workspace: Workspace,
  term: Term | undefined,
  locale: Locale,
  { isPlain = false } = {},
): unknown {
  if (!term) return nothing
  const { labels, store } = workspace
  const isRecord = isResource(term) && labels.text(term, 'label', locale.languages) !== undefined
  if (isPlain || isRecord)
    return html`<bdi title=${isResource(term) ? term.value : nothing}>${labels.label(term, locale)}</bdi>`
  return viewTerm(workspace, store.definitions.models.anyValue, term, locale)
}
